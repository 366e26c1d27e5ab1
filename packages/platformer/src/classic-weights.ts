import type { Weights } from "@evolevel/contract";

/** The fitness that the course framework comes with. */
export const CLASSIC_WEIGHTS: Weights = {
  meaningfulJumpVariance: 0.5,
  negativeSpace: 0.6,
  pathPercentage: 0.5,
  emptyPercentage: 0.6,
  linearity: -0.5,
  solvability: 2,
};
