import type { Mutation } from "@evolevel/contract";
import { Tile } from "@evolevel/platformer/search";
import { atRate, randomInnerTile } from "../inner-tiles.js";
import { chanceParameter, countParameter } from "../parameters.js";
import { anyTile } from "../tile-weights.js";

/** The emptying limits clutter, and opens gaps in the ground. */
export const scatter: Mutation<{ rate: number; clears: number }> = {
  description: "gives some tiles a random tile, and for each one empties a few others",
  parameters: {
    rate: chanceParameter("a tile is redrawn", 0.01),
    clears: countParameter("how many random tiles are emptied for each", 5, 0),
  },
  create: ({ rate, clears }, size) =>
    atRate(rate, size, (genome, at, random) => {
      genome[at] = anyTile(random);
      for (let cleared = 0; cleared < clears; cleared++) genome[randomInnerTile(size, random)] = Tile.EMPTY;
    }),
};
