import { InputError } from "@evolevel/contract";
import type { Generation } from "../../run/options.js";
import type { RunState, Saver } from "../../run/run-state.js";
import { nextMultiple } from "../../run/stop.js";
import { readCheckpoint, writeCheckpoint } from "./checkpoint.js";

const SECONDS_BETWEEN = 30;
/** A large population is saved less often, so that saving takes at most this share of the time. */
const MOST_TIME_SAVING = 0.05;

export interface CheckpointOptions {
  /** The run resumes from this file if it exists. The run is saved there regularly, and when it ends or fails. */
  readonly file: string;
  /** Generations between checkpoints. By default, checkpoints are spaced by time. */
  readonly every?: number;
  /** Called once, with the resumed position and the plug-ins that have changed, or with nothing for a new run. */
  readonly onLoad?: (
    from?: Pick<Generation, "generation" | "evaluations"> & { readonly changedPlugins: readonly string[] },
  ) => void;
  /** Called before each save. Flush any log here that must not fall behind the checkpoint. */
  readonly beforeSave?: () => void;
}

/** Decides when a run is saved. */
export class Checkpointer implements Saver {
  readonly #state: RunState;
  readonly #options: CheckpointOptions;
  #saved: { readonly generation: number; readonly revision: number };
  #dueAt = performance.now() + 1000 * SECONDS_BETWEEN;

  private constructor(state: RunState, options: CheckpointOptions) {
    this.#state = state;
    this.#options = options;
    this.#saved = { generation: state.progress.generation, revision: state.revision };
  }

  /** Loads the checkpoint, if any, into a new state. Throws an InputError if the checkpoint does not fit the run. */
  static async open(state: RunState, options: CheckpointOptions): Promise<Checkpointer> {
    const versions = await readCheckpoint(options.file, state);
    const { generation, evaluations } = state.progress;
    const { generations = generation } = state.config.stop;
    if (generations < generation) {
      throw new InputError(
        `The checkpoint ${options.file} is at generation ${generation}, so the run cannot end at ${generations}.`,
      );
    }
    const changedPlugins = Object.keys(versions ?? {}).filter(
      (name) => versions?.[name] !== state.parts.registry.versions[name],
    );
    options.onLoad?.(versions && { generation, evaluations, changedPlugins });
    return new Checkpointer(state, options);
  }

  get limit(): number {
    const { every } = this.#options;
    return every ? nextMultiple(this.#saved.generation, every) : Number.POSITIVE_INFINITY;
  }

  get isDue(): boolean {
    return this.#options.every
      ? this.#state.progress.generation >= this.limit
      : performance.now() >= this.#dueAt;
  }

  async save(): Promise<void> {
    const { progress, revision } = this.#state;
    if (revision === this.#saved.revision) return;
    const started = performance.now();
    this.#options.beforeSave?.();
    await writeCheckpoint(this.#options.file, this.#state);
    this.#saved = { generation: progress.generation, revision };
    const now = performance.now();
    this.#dueAt = now + Math.max(1000 * SECONDS_BETWEEN, (now - started) / MOST_TIME_SAVING);
  }
}
