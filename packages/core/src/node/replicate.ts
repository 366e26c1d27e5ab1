import { type Summary, summarise } from "../common/summary.js";
import type { ConfigInput, SeededConfig, StopConfig } from "../contract/config.js";
import type { EvolveOptions, RunResult } from "../run/options.js";
import { runOnPool } from "../run/run.js";
import type { Registry } from "../setup/registry/registry.js";
import { prepareRun, roomFor } from "./prepare-run.js";
import { withPool } from "./threads/thread-executor.js";

export interface RunWatcher extends Pick<EvolveOptions, "onGeneration" | "checkpoint"> {
  /** Replaces the config's for this run. */
  readonly stop?: StopConfig;
  /** Whoever takes a result here keeps its levels: `results` then holds none, so that memory stays flat. */
  readonly onEnd?: (result: RunResult) => void;
}

export interface ReplicateOptions extends Pick<EvolveOptions, "workers" | "signal" | "remote"> {
  /** Called as each run begins, with its number from 0 and its own config. */
  readonly watch?: (run: number, config: SeededConfig) => RunWatcher;
}

export interface Replicates {
  readonly config: SeededConfig;
  /** In order of seed. After an abort, those that had no generation yet are left out. */
  readonly results: readonly RunResult[];
  /** Of the runs' best fitness. */
  readonly summary: Summary;
  readonly seconds: number;
}

/** Makes `config.runs` runs side by side, with the seeds `seed`, `seed + 1` and so on. */
export async function replicate(
  registry: Registry,
  input: ConfigInput,
  options: ReplicateOptions = {},
): Promise<Replicates> {
  const started = performance.now();
  const { config, workers } = prepareRun(registry, input, {
    ...options,
    isRemote: options.remote !== undefined,
  });
  const { signal, remote } = options;
  const lanes = Math.min(config.runs, workers, roomFor(registry, config, workers));
  const finished: RunResult[] = [];
  let next = 0;
  await withPool(workers, (pool) => {
    async function takeRuns(): Promise<void> {
      while (next < config.runs && !signal?.aborted) {
        const run = next++;
        const own = { ...config, runs: 1, seed: (config.seed + run) % 2 ** 53 };
        const { onEnd, stop = own.stop, ...watcher } = options.watch?.(run, own) ?? {};
        try {
          const result = await runOnPool(registry, { ...own, stop }, pool, { ...watcher, signal, remote });
          onEnd?.(result);
          finished[run] = onEnd ? { ...result, levels: [], map: undefined } : result;
        } catch (error) {
          next = config.runs;
          if (error !== signal?.reason) throw error;
        }
      }
    }
    return Promise.all(Array.from({ length: lanes }, takeRuns));
  });

  const results = finished.filter(Boolean);
  if (results.length === 0) signal?.throwIfAborted();
  const summary = summarise(results.map(({ bestFitness }) => bestFitness));
  return { config, results, summary, seconds: (performance.now() - started) / 1000 };
}
