import type { SeededConfig } from "@evolevel/contract";
import type { Registry } from "../../setup/registry/registry.js";
import { processSeconds, threadSeconds } from "../machine/cpu-time.js";
import { Trial } from "./trial.js";

/** How many workers are added. CPU time shows their cost even on a machine with fewer cores. */
const FURTHER_WORKERS = 6;

/** The CPU time that each further worker adds to a run. */
export interface WorkerCost {
  /** Time on the main thread, to start the worker, message it and end it. This adds up over the workers. */
  readonly mainSeconds: number;
  /** Time on the worker's own thread, to load plug-ins and warm up. Workers spend this time in parallel. */
  readonly ownSeconds: number;
}

/** Makes the same generations on one worker and on several, each from a cold start, and compares CPU times. */
export async function measureWorkerCost(
  registry: Registry,
  config: SeededConfig,
  generations: number,
  signal?: AbortSignal,
): Promise<WorkerCost> {
  async function cpuTimes(workers: number): Promise<{ readonly main: number; readonly all: number }> {
    const before = { main: threadSeconds(), all: processSeconds() };
    await Trial.run(registry, config, { workers, signal }, (trial) => trial.lap(generations));
    return { main: threadSeconds() - before.main, all: processSeconds() - before.all };
  }
  const one = await cpuTimes(1);
  const many = await cpuTimes(1 + FURTHER_WORKERS);
  const mainSeconds = Math.max(0, many.main - one.main) / FURTHER_WORKERS;
  return { mainSeconds, ownSeconds: Math.max(0, (many.all - one.all) / FURTHER_WORKERS - mainSeconds) };
}
