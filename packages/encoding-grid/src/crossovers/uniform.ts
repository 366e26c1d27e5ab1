import type { Crossover } from "@evolevel/contract";
import { chanceParameter } from "../parameters.js";

/** Keeps no structure that the parents do not share. */
export const uniform: Crossover<{ rate: number }> = {
  description: "swaps each tile on its own",
  parameters: { rate: chanceParameter("a tile is swapped", 0.5) },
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
