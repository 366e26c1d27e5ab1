import type { Mutation } from "@evolevel/contract";
import { addressOf, countOf, FIRST_PROPERTY, insertElement, kindOf, xOf } from "../element-list.js";
import { KINDS } from "../kinds/index.js";

/** Builds rows of pipes and chains of ledges, which independent insertions seldom do. */
export const echo: Mutation<{ farthest: number }> = {
  description: "repeats an element a little to its right",
  parameters: { farthest: { description: "in columns", default: 12, min: 3, max: 10_000, integer: true } },
  create:
    ({ farthest }, { width }) =>
    (genome, random) => {
      if (countOf(genome) === 0) return;
      const original = random.below(countOf(genome));
      const kind = kindOf(genome, original);
      const x = xOf(genome, original) + random.between(3, farthest);
      const copy = x <= width - 2 ? insertElement(genome, x, kind) : -1;
      if (copy < 0) return;
      const from = addressOf(original) + FIRST_PROPERTY;
      genome.copyWithin(addressOf(copy) + FIRST_PROPERTY, from, from + KINDS[kind].properties.length);
    },
};
