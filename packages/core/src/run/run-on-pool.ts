import type { SeededConfig } from "../config/config.js";
import { deliver } from "../delivery/deliver.js";
import { Evaluator } from "../evaluation/evaluator.js";
import type { Registry } from "../plugins/registry.js";
import type { WorkerPool } from "../pool/worker-pool.js";
import { UNSCORED } from "../population/scores.js";
import { eliteMapOf } from "./elite-map.js";
import { Island } from "./island.js";
import { afterGeneration, NO_PROGRESS, type StopReason, stopReason } from "./progress.js";
import type { EvolveOptions, RunResult } from "./run.js";

const UNSCORED_WARNING = "Some levels had a fitness that is not a finite number, and were ranked last.";

/** The loop of a run: a generation, the stop conditions, and at the end the delivery. */
export async function runOnPool(
  registry: Registry,
  config: SeededConfig,
  pool: WorkerPool,
  { signal, onGeneration }: Pick<EvolveOptions, "signal" | "onGeneration">,
  started: number = performance.now(),
): Promise<RunResult> {
  const seconds = (): number => (performance.now() - started) / 1000;
  const island = new Island(registry, config, new Evaluator(registry, config).shape.genomeBytes);
  let progress = NO_PROGRESS;
  let stoppedBy: StopReason | undefined;

  try {
    while (!stoppedBy) {
      for (const report of await island.advance(progress, config.stop, pool, signal)) {
        progress = afterGeneration(progress, report);
        const { generation, evaluations } = progress;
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
      stoppedBy = stopReason(config.stop, progress, seconds());
    }
  } catch (error) {
    if (error !== signal?.reason || progress.generation < 0) throw error;
    stoppedBy = "aborted";
  }

  if (progress.bestFitness === UNSCORED) throw new Error("No level had a fitness that is a finite number.");
  const { levels, warnings } = await deliver(registry, config, [island.champion, island.parents], pool);
  const { archive } = island.strategy;
  const isCutShort = stoppedBy === "seconds" || stoppedBy === "aborted";
  const { seconds: _, ...timelessStop } = config.stop;
  return {
    config: isCutShort ? { ...config, stop: { ...timelessStop, generations: progress.generation } } : config,
    generations: progress.generation,
    evaluations: progress.evaluations,
    seconds: seconds(),
    bestFitness: progress.bestFitness,
    stoppedBy,
    levels,
    map: archive && eliteMapOf(archive, [island.parents]),
    warnings: progress.hasUnscored ? [UNSCORED_WARNING, ...warnings] : warnings,
  };
}
