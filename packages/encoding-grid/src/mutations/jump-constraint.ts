import type { Mutation } from "@evolevel/contract";
import { isFirm, repair, Tile } from "@evolevel/platformer/search";
import { countParameter } from "../parameters.js";

/** Looks only at what stands on the ground, so blocks in mid-air can still bar the way. */
export const jumpConstraint: Mutation<{ widestPit: number; highestRise: number }> = {
  description: "fills pits that are too wide to jump, and cuts down rises that are too high",
  parameters: { widestPit: countParameter("in tiles", 4), highestRise: countParameter("in tiles", 4) },
  create:
    ({ widestPit, highestRise }, { width, height }) =>
    (genome) => {
      const level = { width, height, tiles: genome };
      repair(level);
      for (let x = 1, pit = 0, lastStack = 1; x < width - 1; x++) {
        const foot = (height - 1) * width + x;
        pit = genome[foot] === Tile.EMPTY ? pit + 1 : 0;
        if (pit > 0 && pit <= widestPit) continue;
        pit = 0;
        genome[foot] = Tile.SOLID;
        let stack = 0;
        for (let at = foot; at >= 0 && isFirm(genome[at]); at -= width) {
          if (++stack > lastStack + highestRise) genome[at] = Tile.EMPTY;
        }
        lastStack = Math.min(stack, lastStack + highestRise);
      }
      repair(level);
    },
};
