import { randomInt } from "node:crypto";
import type { ConfigInput, SeededConfig } from "../config/config.js";
import { resolveConfig } from "../config/resolve-config.js";
import { Evaluator, UNSCORED } from "../evaluation/evaluator.js";
import type { Registry } from "../plugins/registry.js";
import { resolveWorkers, WorkerPool } from "../pool/worker-pool.js";
import { bankBytes } from "../population/bank.js";
import { checkMemory } from "../population/memory.js";
import { deliver } from "./deliver.js";
import { Island } from "./island.js";
import { afterGeneration, NO_PROGRESS, type StopReason, stopReason } from "./progress.js";
import type { EvolveOptions, RunResult } from "./run.js";

/** Drawn seeds stay short enough to type. */
const DRAWN_SEEDS = 1_000_000_000;

/** Runs a config to its end. The same config and seed give the same levels on any number of workers. */
export async function evolve(
  registry: Registry,
  input: ConfigInput,
  options: EvolveOptions = {},
): Promise<RunResult> {
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  const { version, ...resolved } = resolveConfig(registry, input);
  const config: SeededConfig = { version, seed: randomInt(DRAWN_SEEDS), ...resolved };
  const workers = resolveWorkers(options.workers);
  const evaluator = new Evaluator(registry, config, "everything");
  const { genomeBytes } = evaluator.shape;
  checkMemory(config.population, 2 * bankBytes(config.population, genomeBytes), workers);
  options.onStart?.(config, workers);

  const island = new Island(registry, config, genomeBytes);
  const pool = new WorkerPool(workers);
  let progress = NO_PROGRESS;
  let stoppedBy: StopReason | undefined;
  let hasUnscored = false;
  try {
    while (!stoppedBy) {
      const census = await island.advance(progress.generation + 1, pool, options.signal);
      progress = afterGeneration(progress, census.evaluations, census.best);
      hasUnscored ||= census.unscored > 0;
      const { generation, evaluations } = progress;
      const { best, mean, worst, diversity } = census;
      options.onGeneration?.({ generation, evaluations, best, mean, worst, diversity, seconds: seconds() });
      stoppedBy = stopReason(config.stop, progress, seconds());
    }
  } catch (error) {
    if (error !== options.signal?.reason || progress.generation < 0) throw error;
    stoppedBy = "aborted";
  } finally {
    await pool.close();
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
