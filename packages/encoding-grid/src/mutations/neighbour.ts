import type { Mutation, Weights } from "@evolevel/contract";
import { isBlock, isPipe, Tile } from "@evolevel/platformer/search";
import { atRate } from "../inner-tiles.js";
import { chanceParameter, countParameter } from "../parameters.js";
import { emptyTilesBelow, isBesideBlock } from "../shapes.js";
import { tileDrawer, weightsParameter } from "../tile-weights.js";

const WEIGHTS = {
  empty: 70,
  solid: 7,
  brick: 10,
  coinBlock: 5,
  powerBlock: 2,
  coin: 1,
  pipeTop: 2,
  pipeShaft: 0,
  enemy: 3,
};

/** Leaves the bottom row alone, because at this rate the ground would soon be all gaps. */
export const neighbour: Mutation<{ rate: number; weights: Weights; clearance: number }> = {
  description: "redraws tiles by weight, where their neighbours allow the new tile",
  parameters: {
    rate: chanceParameter("a tile is redrawn", 0.1),
    weights: weightsParameter(WEIGHTS),
    clearance: countParameter("empty tiles that a question block needs under it", 3, 0),
  },
  create({ rate, weights, clearance }, { width, height }) {
    const draw = tileDrawer(weights);

    function isAllowed(tile: number, genome: Uint8Array, at: number): boolean {
      if (tile === Tile.ENEMY || isPipe(tile)) return isBlock(genome[at + width]);
      if (!isBlock(tile)) return true;
      const isQuestion = tile === Tile.COIN_BLOCK || tile === Tile.POWER_BLOCK;
      if (isQuestion && emptyTilesBelow(genome, at, width) < clearance) return false;
      return isBesideBlock(genome, at) || isBesideBlock(genome, at + width);
    }

    return atRate(rate, { width, height: height - 1 }, (genome, at, random) => {
      const tile = draw(random);
      if (isAllowed(tile, genome, at)) genome[at] = tile;
    });
  },
};
