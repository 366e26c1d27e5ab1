import { UNSCORED } from "../common/scores.js";
import type { StopConfig } from "../contract/config.js";
import type { Census } from "../search/statistics.js";

/** After this many generations in which every child was a copy, a run will not move again. */
const IDLE_GENERATIONS = 100;

/** The key of `stop` that was met; "idle" if nothing new was being measured; or "aborted". */
export type StopReason = keyof StopConfig | "idle" | "aborted";

export interface GenerationReport extends Census {
  /** In this generation alone. */
  readonly evaluations: number;
}

/** All that the stop conditions look at, but for the clock. */
export interface Progress {
  /** The last one finished. The first population is generation 0. */
  readonly generation: number;
  readonly evaluations: number;
  /** The scores of the best so far. */
  readonly bestFitness: number;
  readonly bestInfeasibility: number;
  /** Whether any level has had a fitness that is not a finite number. */
  readonly hasUnscored: boolean;
  /** The last generations that found a new best, and that measured anything. */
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

export function afterGeneration(before: Progress, report: GenerationReport): Progress {
  const { evaluations, best, bestInfeasibility } = report;
  const generation = before.generation + 1;
  const nearer = before.bestInfeasibility - bestInfeasibility;
  const hasImproved = best !== UNSCORED && (nearer > 0 || (nearer === 0 && best > before.bestFitness));
  return {
    ...before,
    ...(hasImproved && { bestFitness: best, bestInfeasibility, improvedAt: generation }),
    generation,
    evaluations: before.evaluations + evaluations,
    hasUnscored: before.hasUnscored || report.hasUnscored,
    measuredAt: evaluations > 0 ? generation : before.measuredAt,
  };
}

export function stopReason(stop: StopConfig, progress: Progress, seconds: number): StopReason | undefined {
  const { generation } = progress;
  const reached = (value: number, limit: number | undefined): boolean =>
    limit !== undefined && value >= limit;
  if (generation < 0) return undefined;
  if (progress.bestInfeasibility === 0 && reached(progress.bestFitness, stop.fitness)) return "fitness";
  if (reached(generation, stop.generations)) return "generations";
  if (reached(progress.evaluations, stop.evaluations)) return "evaluations";
  if (reached(generation - progress.improvedAt, stop.stagnation)) return "stagnation";
  if (reached(generation - progress.measuredAt, IDLE_GENERATIONS)) return "idle";
  if (reached(seconds, stop.seconds)) return "seconds";
  return undefined;
}
