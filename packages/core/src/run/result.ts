import { UNSCORED } from "../common/scores.js";
import type { WorkerPool } from "../node/threads/thread-executor.js";
import type { Registry } from "../setup/registry/registry.js";
import { deliver } from "./delivery/deliver.js";
import { eliteMapOf } from "./elite-map.js";
import type { Archipelago } from "./islands.js";
import type { RunResult } from "./options.js";
import type { StopReason } from "./progress.js";

const UNSCORED_WARNING = "Some levels had a fitness that is not a finite number, and were ranked last.";

/** What a run that has stopped comes to. */
export async function conclude(
  registry: Registry,
  archipelago: Archipelago,
  stoppedBy: StopReason,
  pool: WorkerPool,
): Promise<Omit<RunResult, "seconds">> {
  const { config, progress, islands, state } = archipelago;
  if (progress.bestFitness === UNSCORED) throw new Error("No level had a fitness that is a finite number.");
  const { levels, warnings } = await deliver(registry, config, state, pool);
  const { archive } = islands[0].strategy;
  // A time limit that was not met here could be met on a slower machine.
  const hangsOnTime = config.stop.seconds !== undefined || stoppedBy === "aborted";
  const { seconds: _, ...timelessStop } = config.stop;
  return {
    config: hangsOnTime ? { ...config, stop: { ...timelessStop, generations: progress.generation } } : config,
    generations: progress.generation,
    evaluations: progress.evaluations,
    bestFitness: progress.bestFitness,
    stoppedBy,
    levels,
    map:
      archive &&
      eliteMapOf(
        archive,
        islands.map(({ parents }) => parents),
      ),
    warnings: progress.hasUnscored ? [UNSCORED_WARNING, ...warnings] : warnings,
  };
}
