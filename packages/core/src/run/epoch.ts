import { type DoJob, type GenerationReport, makeGeneration } from "../search/generation.js";
import type { Workplace } from "../search/jobs.js";
import type { PopulationMemory, PopulationStatus } from "../search/population.js";
import { advanceProgress, type Progress } from "./progress.js";
import { stopReason } from "./stop.js";

/** Where a population stands. It is plain data, so a task can carry it to any thread. */
export interface Position {
  readonly seed: number;
  readonly memory: PopulationMemory;
  readonly status: PopulationStatus;
  readonly progress: Progress;
}

/** Some generations that workers make without waiting for the caller. How many has no effect on the result. */
export interface Epoch extends Position {
  /** It ends after this generation, or earlier for either reason below. It makes at least one. */
  readonly lastGeneration: number;
  readonly milliseconds: number;
  /** Whether it ends at the config's stop conditions. */
  readonly obeysStop: boolean;
}

/** A generation that has been committed, and where it leaves the population. */
export interface GenerationRecord extends Pick<Position, "status" | "progress"> {
  readonly report: GenerationReport;
  /** By `now`. */
  readonly time: number;
}

export type OnRecord = (record: GenerationRecord) => void;

/** Milliseconds on a clock that all threads share. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

/** The loop of a run. One thread runs it, and `doJob` may share each generation's breeding with others. */
export function runEpoch(epoch: Epoch, workplace: Workplace, doJob: DoJob, onRecord: OnRecord): void {
  const { breeder, population } = workplace;
  const deadline = now() + epoch.milliseconds;
  for (let { progress } = epoch; ; ) {
    const generation = progress.generation + 1;
    const report = makeGeneration(workplace, epoch.seed, generation, doJob);
    if (!report) return;
    progress = advanceProgress(progress, report, generation);
    const time = now();
    onRecord({ report, status: population.status, progress, time });

    if (generation >= epoch.lastGeneration || time >= deadline) return;
    if (epoch.obeysStop && stopReason(breeder.parts.config, progress, 0)) return;
  }
}
