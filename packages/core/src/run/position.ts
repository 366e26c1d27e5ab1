import type { PopulationMemory, PopulationStatus } from "../search/population.js";
import type { Progress } from "./progress.js";

/** The current state of a population. It is plain data, so a task can carry it to any thread. */
export interface Position {
  readonly seed: number;
  readonly memory: PopulationMemory;
  readonly status: PopulationStatus;
  readonly progress: Progress;
}

/** What a thread must tell the others after it has changed a population's memory. */
export interface Change extends Pick<Position, "status" | "progress"> {
  /** Whether the migration that follows the last generation has yet to happen. */
  readonly isMigrationDue?: boolean;
}
