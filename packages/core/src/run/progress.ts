import { UNSCORED } from "../common/scores.js";
import type { GenerationReport } from "../search/generation.js";

/** Everything that the stop conditions read, except the clock. */
export interface Progress {
  /** The last finished generation. The first population is generation 0. */
  readonly generation: number;
  readonly evaluations: number;
  /** The scores of the best individual so far. */
  readonly bestFitness: number;
  readonly bestInfeasibility: number;
  /** Whether any level has had a fitness that is not a finite number. */
  readonly hasUnscored: boolean;
  /** The last generation that found a new best, and the last that measured anything. */
  readonly improvedAt: number;
  readonly measuredAt: number;
}

export const NO_PROGRESS: Progress = {
  generation: -1,
  evaluations: 0,
  bestFitness: UNSCORED,
  bestInfeasibility: Number.MAX_VALUE,
  hasUnscored: false,
  improvedAt: 0,
  measuredAt: 0,
};

/** Returns the progress after some more evaluations, which count as part of `generation`. */
export function advanceProgress(before: Progress, report: GenerationReport, generation: number): Progress {
  const { evaluations, best, bestInfeasibility } = report;
  const nearer = before.bestInfeasibility - bestInfeasibility;
  const hasImproved = best !== UNSCORED && (nearer > 0 || (nearer === 0 && best > before.bestFitness));
  return {
    generation,
    evaluations: before.evaluations + evaluations,
    bestFitness: hasImproved ? best : before.bestFitness,
    bestInfeasibility: hasImproved ? bestInfeasibility : before.bestInfeasibility,
    hasUnscored: before.hasUnscored || report.hasUnscored,
    improvedAt: hasImproved ? generation : before.improvedAt,
    measuredAt: evaluations > 0 ? generation : before.measuredAt,
  };
}
