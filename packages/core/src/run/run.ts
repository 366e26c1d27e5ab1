import { setMaxListeners } from "node:events";
import { InputError } from "../common/input-error.js";
import type { SeededConfig } from "../contract/config.js";
import { readCheckpoint } from "../node/storage/checkpoint.js";
import { Checkpointer } from "../node/storage/checkpointer.js";
import type { WorkerPool } from "../node/threads/thread-executor.js";
import type { Registry } from "../setup/registry/registry.js";
import { Archipelago } from "./islands.js";
import type { CheckpointOptions, EvolveOptions, RunResult } from "./options.js";
import type { StopReason } from "./progress.js";
import { conclude } from "./result.js";

async function resume(
  registry: Registry,
  archipelago: Archipelago,
  options: CheckpointOptions,
): Promise<Checkpointer> {
  const versions = await readCheckpoint(options.file, registry, archipelago);
  const { generation, evaluations } = archipelago.progress;
  const { generations = generation } = archipelago.config.stop;
  if (generations < generation) {
    throw new InputError(
      `The checkpoint ${options.file} is at generation ${generation}, so the run cannot end at ${generations}.`,
    );
  }
  const changedPlugins = Object.keys(versions ?? {}).filter(
    (name) => versions?.[name] !== registry.versions[name],
  );
  options.onLoad?.(versions && { generation, evaluations, changedPlugins });
  return new Checkpointer(registry, archipelago, options);
}

/** The loop of a run. */
export async function runOnPool(
  registry: Registry,
  config: SeededConfig,
  pool: WorkerPool,
  { signal, onGeneration, checkpoint, remote }: Omit<EvolveOptions, "workers">,
  started: number = performance.now(),
): Promise<RunResult> {
  const seconds = (): number => (performance.now() - started) / 1000;
  const archipelago = new Archipelago(registry, config);
  const checkpointer = checkpoint && (await resume(registry, archipelago, checkpoint));
  if (signal) setMaxListeners(0, signal);

  let stoppedBy: StopReason | undefined = archipelago.stopReason(0);
  try {
    while (!stoppedBy) {
      const limit = checkpointer?.limit ?? Number.POSITIVE_INFINITY;
      for (const [{ generation, evaluations }, report] of await archipelago.step(
        limit,
        pool,
        signal,
        remote,
      )) {
        const { best, mean, worst, diversity, feasible } = report;
        onGeneration?.({
          generation,
          evaluations,
          best,
          mean,
          worst,
          diversity,
          feasible,
          seconds: seconds(),
        });
      }
      await checkpointer?.saveIfDue();
      stoppedBy = archipelago.stopReason(seconds());
    }
  } catch (error) {
    if (error === signal?.reason && archipelago.progress.generation >= 0) stoppedBy = "aborted";
    else {
      // The generations before a fault are sound. If they cannot be saved, the first fault is still the news.
      await checkpointer?.save().catch(() => {});
      throw error;
    }
  }
  await checkpointer?.save();
  return { ...(await conclude(registry, archipelago, stoppedBy, pool)), seconds: seconds() };
}
