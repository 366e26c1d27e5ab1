// The operators that know what a section is.
import type { Initialiser, Mutation, Shape } from "@evolevel/core";
import {
  DEMES_PER_LEVEL,
  keptKindOf,
  kindOf as kindOfLevel,
  LEVEL_KINDS,
  type LevelKind,
  SECTION_PROPERTIES,
  THEMES_PER_KIND,
} from "@evolevel/platformer";
import { boundsOf, scaleToWidth } from "../bounds.js";
import {
  addressOf,
  countOf,
  DANGER,
  FIRST_PROPERTY,
  FULL,
  kindOf,
  LEVEL_KIND,
  STAGE,
  THEME,
} from "../element-list.js";
import { SECTION } from "../kinds/index.js";
import { addElement } from "./add-element.js";

/** The columns before the first section, and those of the last. */
const OPENING = 13;
const ENDING = 27;

const [MOTIF, SIZE, HAZARDS] = ["motif", "size", "hazards"].map(
  (wanted) => FIRST_PROPERTY + SECTION_PROPERTIES.findIndex(({ name }) => name === wanted),
);

/** Mixed kinds follow the user's own levels, if the run has any. */
function kindsFor(shape: Shape): readonly LevelKind[] {
  const { kind } = boundsOf(shape);
  if (kind !== "mixed") return [kind as LevelKind];
  if (shape.kept) return [keptKindOf(shape.kept)];
  return shape.examples ? [...new Set(shape.examples.map(kindOfLevel))] : LEVEL_KINDS;
}

/** Kinds and themes go by place, so that a deme has one of each and none dies out. */
export const sections: Initialiser<{ fewest: number; most: number }> = {
  description: "a row of random sections, of the encoding's kind of level",
  parameters: {
    fewest: {
      description: "sections per 200 columns, at least",
      default: 8,
      min: 1,
      max: 1024,
      integer: true,
    },
    most: { description: "sections per 200 columns, at most", default: 11, min: 1, max: 1024, integer: true },
  },
  create({ fewest, most }, shape) {
    if (fewest > most)
      throw new RangeError(`fewest is ${fewest}, but must not be above most, which is ${most}`);
    const { width, campaign } = shape;
    const bounds = boundsOf(shape);
    const kinds = kindsFor(shape).map((kind) => LEVEL_KINDS.indexOf(kind));
    const demes = campaign ? Math.ceil(DEMES_PER_LEVEL * campaign) : kinds.length * THEMES_PER_KIND;
    const first = Math.min(OPENING, width >> 2);
    const last = Math.max(first, width - ENDING);
    return (genome, random, place = 0) => {
      // The small addition keeps a deme's first slot out of the deme before it.
      const deme = Math.floor(place * demes + 1e-9);
      // In a campaign neighbours differ in kind. Otherwise a kind lies together, in case the run has fewer demes.
      const [kind, theme] = campaign ? [deme, deme / kinds.length] : [deme / THEMES_PER_KIND, deme];
      genome[LEVEL_KIND] = kinds[Math.floor(kind) % kinds.length];
      genome[THEME] = Math.floor(theme) % THEMES_PER_KIND;
      genome[STAGE] = campaign ? Math.round(place * FULL) : 0;
      genome[DANGER] = random.between(0, FULL);
      const count = Math.max(1, random.between(scaleToWidth(fewest, width), scaleToWidth(most, width)));
      for (let section = 0; section < count; section++) {
        const jitter = section > 0 && section < count - 1 ? random.between(-25, 25) / 100 : 0;
        const x = first + Math.round(((section + jitter) * (last - first)) / Math.max(1, count - 1));
        addElement(genome, x, SECTION, bounds, random);
      }
    };
  },
};

/** It makes a motif return, which independent changes seldom do. */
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
