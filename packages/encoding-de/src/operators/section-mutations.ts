import type { Mutation } from "@evolevel/contract";
import { SECTION_PROPERTIES } from "@evolevel/platformer/search";
import { addressOf, countOf, DANGER, FIRST_PROPERTY, FULL, kindOf } from "../element-list.js";
import { SECTION } from "../kinds/index.js";

const [MOTIF, SIZE, HAZARDS] = ["motif", "size", "hazards"].map(
  (wanted) => FIRST_PROPERTY + SECTION_PROPERTIES.findIndex(({ name }) => name === wanted),
);

/** Makes a motif recur, which independent changes seldom do. */
export const develop: Mutation<{ farthest: number }> = {
  description: "gives a section the motif of an earlier one, a little larger and with another hazard",
  parameters: { farthest: { description: "in elements", default: 8, min: 1, max: 1024, integer: true } },
  create:
    ({ farthest }) =>
    (genome, random) => {
      const count = countOf(genome);
      const earlier = count > 0 ? random.below(count) : 0;
      const later = earlier + random.between(1, farthest);
      if (later >= count || kindOf(genome, earlier) !== SECTION || kindOf(genome, later) !== SECTION) return;
      const from = addressOf(earlier);
      const to = addressOf(later);
      genome[to + MOTIF] = genome[from + MOTIF];
      genome[to + SIZE] = Math.min(SECTION_PROPERTIES[SIZE - FIRST_PROPERTY].max, genome[from + SIZE] + 2);
      genome[to + HAZARDS] = genome[from + HAZARDS] | random.between(1, 2);
    },
};

export const tune: Mutation = {
  description: "makes all sections a little more or less dangerous",
  create: () => (genome, random) => {
    genome[DANGER] = Math.max(0, Math.min(FULL, genome[DANGER] + Math.round(24 * random.normal())));
  },
};
