import { type DoJob, type GenerationReport, makeGeneration } from "../search/generation.js";
import type { WorkerContext } from "../search/jobs.js";
import { isMigrationDue, migrate } from "./migration.js";
import type { Change, Position } from "./position.js";
import { advanceProgress } from "./progress.js";
import { stopReason } from "./stop.js";

/** A series of generations that workers make without waiting for the caller. Its length does not affect the result. */
export interface Epoch extends Position {
  /** The epoch ends after this generation at the latest. It makes at least one generation. */
  readonly lastGeneration: number;
  /** When the run started, on the clock of `now`. If set, the epoch also ends at the config's stop conditions. */
  readonly startedAt?: number;
}

/** A change that has been committed: a generation, which has a report, or a migration. */
export interface EpochRecord extends Change {
  readonly report?: GenerationReport;
  /** On the clock of `now`. */
  readonly time: number;
}

/** Returns whether the epoch should go on. Across threads the answer arrives late, so more records may follow. */
export type OnRecord = (record: EpochRecord) => boolean;

/** Milliseconds on a clock that all threads share. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

/** The loop of a run. One thread runs it, and `doJob` may share each generation's breeding with others. */
export async function runEpoch(
  epoch: Epoch,
  context: WorkerContext,
  doJob: DoJob,
  onRecord: OnRecord,
): Promise<void> {
  const { seed, lastGeneration, startedAt } = epoch;
  const { breeder, population } = context;
  const { config } = breeder.parts;
  for (let { progress } = epoch; progress.generation < lastGeneration; ) {
    const generation = progress.generation + 1;
    const report = await makeGeneration(context, seed, generation, doJob);
    if (!report) return;
    progress = advanceProgress(progress, report, generation);

    const time = now();
    const migrates = population.islands.length > 1 && isMigrationDue(config, generation);
    const goesOn = onRecord({ report, status: population.status, progress, time, isMigrationDue: migrates });
    if (migrates) onRecord({ ...migrate(breeder, population, seed, progress), time });

    if (!goesOn || (startedAt !== undefined && stopReason(config, progress, (time - startedAt) / 1000)))
      return;
  }
}
