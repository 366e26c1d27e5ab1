import type { Crossover } from "@evolevel/core";

/** It keeps no structure that the parents do not share. */
export const uniform: Crossover<{ rate: number }> = {
  description: "swaps each tile on its own",
  parameters: { rate: { description: "the chance that a tile is swapped", default: 0.5, min: 0, max: 1 } },
  create:
    ({ rate }) =>
    (mother, father, first, second, random) => {
      for (let at = 0; at < mother.length; at++) {
        if (mother[at] === father[at] || !random.chance(rate)) continue;
        first[at] = father[at];
        second[at] = mother[at];
      }
    },
};
