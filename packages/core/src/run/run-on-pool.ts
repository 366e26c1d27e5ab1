import type { SeededConfig } from "../config/config.js";
import { Evaluator, UNSCORED } from "../evaluation/evaluator.js";
import type { Registry } from "../plugins/registry.js";
import type { WorkerPool } from "../pool/worker-pool.js";
import { deliver } from "./deliver.js";
import { Island } from "./island.js";
import { afterGeneration, NO_PROGRESS, type StopReason, stopReason } from "./progress.js";
import type { EvolveOptions, RunResult } from "./run.js";

/** The loop of a run: a generation, the stop conditions, and at the end the delivery. */
export async function runOnPool(
  registry: Registry,
  config: SeededConfig,
  pool: WorkerPool,
  { signal, onGeneration }: Pick<EvolveOptions, "signal" | "onGeneration">,
  started: number = performance.now(),
): Promise<RunResult> {
  const seconds = (): number => (performance.now() - started) / 1000;
  const evaluator = new Evaluator(registry, config, "everything");
  const island = new Island(registry, config, evaluator.shape.genomeBytes);
  let progress = NO_PROGRESS;
  let stoppedBy: StopReason | undefined;
  let hasUnscored = false;
  try {
    while (!stoppedBy) {
      for (const report of await island.advance(progress, config.stop, pool, signal)) {
        progress = afterGeneration(progress, report.evaluations, report.best);
        hasUnscored ||= report.unscored > 0;
        const { generation, evaluations } = progress;
        const { best, mean, worst, diversity } = report;
        onGeneration?.({ generation, evaluations, best, mean, worst, diversity, seconds: seconds() });
      }
      stoppedBy = stopReason(config.stop, progress, seconds());
    }
  } catch (error) {
    if (error !== signal?.reason || progress.generation < 0) throw error;
    stoppedBy = "aborted";
  }

  if (progress.bestFitness === UNSCORED) throw new Error("No level had a fitness that is a finite number.");
  const levels = deliver([island.champion, island.parents], evaluator, config.levels);
  const warnings: string[] = [];
  if (hasUnscored)
    warnings.push("Some levels had a fitness that is not a finite number, and were ranked last.");
  if (levels.length < config.levels) {
    warnings.push(
      `The population holds only ${levels.length} different levels of the ${config.levels} asked for.`,
    );
  }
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
    warnings,
  };
}
