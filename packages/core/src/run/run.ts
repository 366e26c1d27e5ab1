import type { SeededConfig } from "@evolevel/contract";
import type { Individual, Newcomer } from "./individuals.js";
import type { Generation } from "./options.js";
import type { RunResult } from "./result.js";
import type { StopReason } from "./stop.js";

/** A run that a program steps. Await each call before the next. */
export interface Run {
  /** With every default and the seed filled in. */
  readonly config: SeededConfig;
  /** The last finished generation. A new run is at generation 0. */
  readonly generation: number;
  /** Why the run should stop now, by its config or its signal. */
  readonly stopReason: StopReason | undefined;
  /**
   * Makes exactly this many generations, whatever `stopReason` says, and returns the last.
   * @throws The signal's reason after an abort, or an error that names a plug-in at fault.
   */
  step(generations?: number): Promise<Generation>;
  /** Makes as many generations as the executor likes, but none past a stop condition. An abort just ends it. */
  advance(): Promise<void>;
  /** A copy of the survivors. */
  population(): Individual[];
  /**
   * Scores genomes, levels or individuals, and adds them like migrants: through the algorithm's `survive`, or else in
   * place of the worst individuals. After an insert, the config alone no longer repeats the run.
   * @throws InputError if a newcomer does not fit, or is a level and the encoding has no `encode`.
   */
  insert(newcomers: readonly Newcomer[]): Promise<void>;
  /** Delivers the levels that `finish` would deliver now, but leaves the run open and unchanged. An abort ends it. */
  preview(): Promise<RunResult>;
  /** Saves the run, delivers its levels and closes it. */
  finish(): Promise<RunResult>;
  /** Stops and saves the run, and ends its own threads, without delivering. It may be called more than once. */
  close(): Promise<void>;
}

/** Makes a run's remaining generations, and finishes it. */
export async function runToEnd(run: Run): Promise<RunResult> {
  try {
    while (!run.stopReason) await run.advance();
    return await run.finish();
  } finally {
    await run.close();
  }
}
