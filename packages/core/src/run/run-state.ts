import type { SeededConfig } from "@evolevel/contract";
import { Population } from "../search/population.js";
import { createParts } from "../setup/parts/create-parts.js";
import type { Parts } from "../setup/parts/parts.js";
import type { Registry } from "../setup/registry/registry.js";
import type { Change, Position } from "./position.js";
import { NO_PROGRESS, type Progress } from "./progress.js";

/** Everything that a checkpoint holds. All islands are always at the same generation. */
export class RunState {
  readonly config: SeededConfig;
  readonly parts: Parts;
  readonly population: Population;
  progress: Progress = NO_PROGRESS;
  isMigrationDue = false;
  /** Whether the checkpoint's scores were stale, and were computed again. */
  wasRescored = false;
  /** Counts changes, so that a checkpoint can tell whether it is out of date. */
  revision = 0;

  constructor(registry: Registry, config: SeededConfig) {
    this.config = config;
    this.parts = createParts(registry, config);
    this.population = Population.allocate(this.parts);
  }

  get position(): Position {
    const { memory, status } = this.population;
    return { seed: this.config.seed, memory, status, progress: this.progress };
  }

  /** Catches up with what another thread has done to the shared memory. */
  update({ status, progress, isMigrationDue = false }: Change): void {
    this.population.status = status;
    this.progress = progress;
    this.isMigrationDue = isMigrationDue;
    this.revision++;
  }
}

/** Saves a run's state as it goes. */
export interface Saver {
  /** The generation that the next epoch must not pass. */
  readonly limit: number;
  readonly isDue: boolean;
  save(): Promise<void>;
}
