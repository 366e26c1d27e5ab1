import type { StopConfig } from "../config/config.js";
import { UNSCORED } from "../evaluation/evaluator.js";

/** After this many generations in which every child was a copy, a run will not move again. */
const IDLE_GENERATIONS = 100;

/** The key of `stop` that was met; "idle" if nothing new was being measured; or "aborted". */
export type StopReason = keyof StopConfig | "idle" | "aborted";

/** All that the stop conditions look at, but for the clock. */
export interface Progress {
  /** The last one finished. The first population is generation 0. */
  readonly generation: number;
  readonly evaluations: number;
  readonly bestFitness: number;
  /** The last generations that found a new best, and that measured anything. */
  readonly improvedAt: number;
  readonly measuredAt: number;
}

export const NO_PROGRESS: Progress = {
  generation: -1,
  evaluations: 0,
  bestFitness: UNSCORED,
  improvedAt: 0,
  measuredAt: 0,
};

export function afterGeneration(before: Progress, evaluations: number, best: number): Progress {
  const generation = before.generation + 1;
  return {
    generation,
    evaluations: before.evaluations + evaluations,
    bestFitness: Math.max(before.bestFitness, best),
    improvedAt: best > before.bestFitness ? generation : before.improvedAt,
    measuredAt: evaluations > 0 ? generation : before.measuredAt,
  };
}

export function stopReason(stop: StopConfig, progress: Progress, seconds: number): StopReason | undefined {
  const { generation } = progress;
  const reached = (value: number, limit: number | undefined): boolean =>
    limit !== undefined && value >= limit;
  if (generation < 0) return undefined;
  if (reached(progress.bestFitness, stop.fitness)) return "fitness";
  if (reached(generation, stop.generations)) return "generations";
  if (reached(progress.evaluations, stop.evaluations)) return "evaluations";
  if (reached(generation - progress.improvedAt, stop.stagnation)) return "stagnation";
  if (reached(generation - progress.measuredAt, IDLE_GENERATIONS)) return "idle";
  if (reached(seconds, stop.seconds)) return "seconds";
  return undefined;
}
