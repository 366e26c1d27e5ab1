import type { Initialiser, Weights } from "@evolevel/contract";
import { drawBlank, repair } from "@evolevel/platformer/search";
import { SPARSE_WEIGHTS, tileDrawer, weightsParameter } from "../tile-weights.js";

/** The repair removes the pipes and enemies that have no tile to stand on. */
export const sparse: Initialiser<{ weights: Weights }> = {
  description: "whole ground, and each tile above it drawn by weight",
  parameters: { weights: weightsParameter(SPARSE_WEIGHTS) },
  create({ weights }, { width, height }) {
    const draw = tileDrawer(weights);
    return (genome, random) => {
      const level = { width, height, tiles: genome };
      drawBlank(level);
      for (let y = 0; y < height - 1; y++) {
        for (let x = 1; x < width - 1; x++) genome[y * width + x] = draw(random);
      }
      repair(level);
    };
  },
};
