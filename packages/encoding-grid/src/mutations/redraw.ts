import type { Mutation, Weights } from "@evolevel/core";
import { atRate } from "../inner-tiles.js";
import { SPARSE_WEIGHTS, tileDrawer, weightsParameter } from "../tile-weights.js";

/** Blind to a tile's place, so over many generations it wears the ground away. */
export const redraw: Mutation<{ rate: number; weights: Weights }> = {
  description: "redraws a share of the tiles by weight",
  parameters: {
    rate: { description: "the chance that a tile is redrawn", default: 0.005, min: 0, max: 1 },
    weights: weightsParameter(SPARSE_WEIGHTS),
  },
  create({ rate, weights }, size) {
    const draw = tileDrawer(weights);
    return atRate(rate, size, (genome, at, random) => {
      genome[at] = draw(random);
    });
  },
};
