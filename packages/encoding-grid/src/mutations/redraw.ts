import type { Mutation, Weights } from "@evolevel/contract";
import { atRate } from "../inner-tiles.js";
import { chanceParameter } from "../parameters.js";
import { SPARSE_WEIGHTS, tileDrawer, weightsParameter } from "../tile-weights.js";

/** Treats the bottom row like any other, so over many generations the ground turns into gaps. */
export const redraw: Mutation<{ rate: number; weights: Weights }> = {
  description: "redraws a share of the tiles by weight",
  parameters: {
    rate: chanceParameter("a tile is redrawn", 0.005),
    weights: weightsParameter(SPARSE_WEIGHTS),
  },
  create({ rate, weights }, size) {
    const draw = tileDrawer(weights);
    return atRate(rate, size, (genome, at, random) => {
      genome[at] = draw(random);
    });
  },
};
