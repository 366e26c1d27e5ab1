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

/**
 * Loads the checkpoint, if any, into a new state, and returns the saver that decides when to write the next.
 * @throws InputError if the checkpoint does not fit the run.
 */
export async function openCheckpoint(state: RunState, options: CheckpointOptions): Promise<Saver> {
  const { file, every } = options;
  const versions = await readCheckpoint(file, state);
  const { generation, evaluations } = state.progress;
  const { generations = generation } = state.config.stop;
  if (generations < generation) {
    throw new InputError(
      `The checkpoint ${file} is at generation ${generation}, so the run cannot end at ${generations}.`,
    );
  }
  const changedPlugins = Object.keys(versions ?? {}).filter(
    (name) => versions?.[name] !== state.parts.registry.versions[name],
  );
  options.onLoad?.(versions && { generation, evaluations, changedPlugins });

  let saved = { generation, revision: state.revision };
  let dueAt = performance.now() + 1000 * SECONDS_BETWEEN;
  const saver: Saver = {
    get limit() {
      return every ? nextMultiple(saved.generation, every) : Number.POSITIVE_INFINITY;
    },
    get isDue() {
      return every ? state.progress.generation >= saver.limit : performance.now() >= dueAt;
    },
    async save() {
      const { progress, revision } = state;
      if (revision === saved.revision) return;
      const started = performance.now();
      options.beforeSave?.();
      await writeCheckpoint(file, state);
      saved = { generation: progress.generation, revision };
      const now = performance.now();
      dueAt = now + Math.max(1000 * SECONDS_BETWEEN, (now - started) / MOST_TIME_SAVING);
    },
  };
  return saver;
}
