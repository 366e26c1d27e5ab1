import type { Mutation } from "@evolevel/contract";
import { isBlock, isFirm, Tile } from "@evolevel/platformer/search";
import { randomInnerTile } from "../inner-tiles.js";
import { chanceParameter, countParameter } from "../parameters.js";
import { isBesideBlock } from "../shapes.js";
import { anyTile } from "../tile-weights.js";

/** Whether the hero can stand under a tile and jump high enough to hit it. */
function canBeHit(genome: Uint8Array, at: number, width: number, reach: number): boolean {
  for (let gap = 0, below = at + width; gap <= reach && below < genome.length; gap++, below += width) {
    if (isFirm(genome[below])) return gap > 0;
  }
  return false;
}

/** Changes at most one tile, so most children differ from their parents only by crossover. */
export const tidy: Mutation<{ redraw: number; improve: number; reach: number }> = {
  description: "picks one tile, and redraws it or improves it",
  parameters: {
    redraw: chanceParameter("it becomes a random tile", 0.1),
    improve: chanceParameter("it is improved, failing that", 0.4),
    reach: countParameter("the most free tiles under a coin block that can be hit", 4),
  },
  create:
    ({ redraw, improve, reach }, size) =>
    (genome, random) => {
      const { width } = size;
      const at = randomInnerTile(size, random);
      if (random.chance(redraw)) genome[at] = anyTile(random);
      else if (!random.chance(improve)) return;
      else if (genome[at] === Tile.COIN_BLOCK && !canBeHit(genome, at, width, reach)) genome[at] = Tile.EMPTY;
      else if (isBlock(genome[at]) && !isBesideBlock(genome, at)) {
        const goesLeft = at % width === width - 2 || (at % width > 1 && random.chance(0.5));
        genome[goesLeft ? at - 1 : at + 1] = genome[at];
      }
    },
};
