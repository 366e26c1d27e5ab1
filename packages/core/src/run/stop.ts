import type { Config, StopConfig } from "@evolevel/contract";
import type { Progress } from "./progress.js";

/** After this many generations in which every child was a copy of a parent, the run is considered stuck. */
const IDLE_GENERATIONS = 100;

/** Islands that seldom migrate still meet this often, so that a cluster's run can report, save and stop. */
const LONGEST_APART = 100;

/**
 * The key of `stop` that was met; "idle" if nothing new was being measured; "aborted"; or "finished" if a
 * program finished the run before any of these.
 */
export type StopReason = keyof StopConfig | "idle" | "aborted" | "finished";

export function nextMultiple(generation: number, of: number): number {
  return (Math.floor(generation / of) + 1) * of;
}

/** Returns the next generation at which all islands synchronise, to migrate or to report. */
export function nextMeeting({ migration }: Config, generation: number): number {
  return Math.min(nextMultiple(generation, migration.every), nextMultiple(generation, LONGEST_APART));
}

/** Islands may be on other machines, so conditions that depend on their results are checked only when they meet. */
export function stopReason(config: Config, progress: Progress, seconds: number): StopReason | undefined {
  const { stop, islands } = config;
  const { generation, evaluations, bestFitness, bestInfeasibility } = progress;
  const reached = (value: number, limit?: number): boolean => limit !== undefined && value >= limit;
  const areTogether = islands === 1 || nextMeeting(config, generation - 1) === generation;
  if (generation < 0) return undefined;
  if (areTogether && bestInfeasibility === 0 && reached(bestFitness, stop.fitness)) return "fitness";
  if (reached(generation, stop.generations)) return "generations";
  if (areTogether && reached(evaluations, stop.evaluations)) return "evaluations";
  if (areTogether && reached(generation - progress.improvedAt, stop.stagnation)) return "stagnation";
  if (areTogether && reached(generation - progress.measuredAt, IDLE_GENERATIONS)) return "idle";
  return reached(seconds, stop.seconds) ? "seconds" : undefined;
}
