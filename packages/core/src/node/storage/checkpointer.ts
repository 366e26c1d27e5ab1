import type { Archipelago } from "../../run/islands.js";
import type { CheckpointOptions } from "../../run/options.js";
import type { Registry } from "../../setup/registry/registry.js";
import { writeCheckpoint } from "./checkpoint.js";

const SECONDS_BETWEEN = 30;
/** A large population is saved less often, so that saving takes at most this share of the time. */
const MOST_TIME_SAVING = 0.05;

/** Decides when a run is saved. */
export class Checkpointer {
  readonly #registry: Registry;
  readonly #archipelago: Archipelago;
  readonly #options: CheckpointOptions;
  #savedGeneration: number;
  #dueAt = performance.now() + 1000 * SECONDS_BETWEEN;

  constructor(registry: Registry, archipelago: Archipelago, options: CheckpointOptions) {
    this.#registry = registry;
    this.#archipelago = archipelago;
    this.#options = options;
    this.#savedGeneration = archipelago.progress.generation;
  }

  /** The generation that the next step must not pass. */
  get limit(): number {
    const { every } = this.#options;
    return every ? (Math.floor(this.#savedGeneration / every) + 1) * every : Number.POSITIVE_INFINITY;
  }

  async saveIfDue(): Promise<void> {
    const isDue = this.#options.every
      ? this.#archipelago.progress.generation >= this.limit
      : performance.now() >= this.#dueAt;
    if (isDue) await this.save();
  }

  async save(): Promise<void> {
    const { generation } = this.#archipelago.progress;
    if (generation === this.#savedGeneration) return;
    const started = performance.now();
    this.#options.beforeSave?.();
    await writeCheckpoint(this.#options.file, this.#registry, this.#archipelago);
    this.#savedGeneration = generation;
    const now = performance.now();
    this.#dueAt = now + Math.max(1000 * SECONDS_BETWEEN, (now - started) / MOST_TIME_SAVING);
  }
}
