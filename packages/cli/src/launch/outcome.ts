import type { EvolveOptions, Registry, RunResult, SeededConfig, StopReason } from "@evolevel/core";
import type { Budget } from "../config-options.js";
import { type Place, placesOf } from "../files/places.js";
import type { PicturePool } from "../pictures/picture-pool.js";
import { tell, warn } from "../terminal/output.js";

/** A run that has passed its checks and has its folder. */
export interface Launch {
  readonly registry: Registry;
  readonly config: SeededConfig;
  readonly path: string;
  readonly engine: Pick<EvolveOptions, "workers" | "executor" | "signal" | "remote" | "runAhead">;
  readonly pictures: PicturePool;
  /** Generations between checkpoints. */
  readonly every?: number;
  /** The budget flags, if any were given. */
  readonly budget: Budget;
  readonly json?: boolean;
}

/** What `--json` prints for a run. */
export interface Outcome
  extends Pick<RunResult, "generations" | "evaluations" | "seconds" | "bestFitness" | "stoppedBy"> {
  readonly levels: readonly string[];
  /** After a run with an archive or a front: where each level lies, in the order of `levels`. */
  readonly places?: readonly Place[];
  readonly seed: number;
  readonly folder: string;
}

/** Messages for the stop reasons that a user may not expect. */
const STOP_MESSAGES: Partial<Record<StopReason, string>> = {
  fitness: "Stopped because the target fitness was reached.",
  stagnation: "Stopped because the best fitness had stagnated.",
  idle: "Stopped because nothing new was being measured: every child was a copy of a parent.",
  aborted: "Interrupted; the run is saved, with its best levels so far.",
};

export function outcomeOf(result: RunResult, folder: string, levels: readonly string[]): Outcome {
  const { generations, evaluations, seconds, bestFitness, stoppedBy } = result;
  return {
    generations,
    evaluations,
    seconds,
    bestFitness,
    levels,
    ...((result.map || result.front) && { places: placesOf(result, levels) }),
    seed: result.config.seed,
    stoppedBy,
    folder,
  };
}

export function explainEnd({ stoppedBy, warnings }: RunResult): void {
  const earlyEnd = STOP_MESSAGES[stoppedBy];
  if (earlyEnd) tell(earlyEnd);
  for (const warning of warnings) warn(warning);
}
