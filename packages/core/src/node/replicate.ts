import type { ConfigInput, SeededConfig, StopConfig } from "@evolevel/contract";
import { type Summary, summarise } from "../common/summary.js";
import { now } from "../run/epoch.js";
import type { RunResult } from "../run/result.js";
import { runToEnd } from "../run/run.js";
import type { Registry } from "../setup/registry/registry.js";
import { chooseExecutor, type EvolveOptions, openRun, prepareFor } from "./open-run.js";

export interface RunWatcher extends Pick<EvolveOptions, "onGeneration" | "checkpoint"> {
  /** Overrides the config's `stop` for this run. */
  readonly stop?: StopConfig;
  /** Gets the whole result, and is awaited. With `onEnd`, `results` holds no levels, so memory does not grow. */
  readonly onEnd?: (result: RunResult) => unknown;
}

export interface ReplicateOptions extends Omit<EvolveOptions, "onGeneration" | "checkpoint"> {
  /** Called as each run begins, with its number from 0 and its own config. */
  readonly watch?: (run: number, config: SeededConfig) => RunWatcher;
}

export interface Replicates {
  readonly config: SeededConfig;
  /** In order of seed. After an abort, runs that had not finished a generation are left out. */
  readonly results: readonly RunResult[];
  /** A summary of each run's best fitness. */
  readonly summary: Summary;
  readonly seconds: number;
}

/**
 * Makes `config.runs` runs side by side, with the seeds `seed`, `seed + 1` and so on.
 * @throws What `evolve` does, if any run fails, once the others have stopped and been saved.
 */
export async function replicate(
  registry: Registry,
  input: ConfigInput,
  options: ReplicateOptions = {},
): Promise<Replicates> {
  const startedAt = now();
  const { signal } = options;
  const { config, workers, runsInMemory } = prepareFor(registry, input, options);
  const atOnce = Math.max(1, Math.min(config.runs, workers, runsInMemory));
  const { executor, runAhead, onClose } = chooseExecutor(registry, workers, options);
  const finished: RunResult[] = [];
  const failure = new AbortController();
  let next = 0;

  async function makeRun(number: number): Promise<void> {
    const own = { ...config, runs: 1, seed: (config.seed + number) % 2 ** 53 };
    const { onEnd, stop = own.stop, ...watcher } = options.watch?.(number, own) ?? {};
    const setting = { ...watcher, signal, abandon: failure.signal, runAhead, executor, startedAt: now() };
    const result = await runToEnd(await openRun(registry, { ...own, stop }, setting));
    await onEnd?.(result);
    finished[number] = onEnd ? { ...result, levels: [], map: undefined, front: undefined } : result;
  }

  async function takeRuns(): Promise<void> {
    while (next < config.runs && !signal?.aborted && !failure.signal.aborted) {
      await makeRun(next++).catch((error: unknown) => {
        if (error !== signal?.reason) failure.abort(error);
      });
    }
  }

  await Promise.all(Array.from({ length: atOnce }, takeRuns)).finally(onClose);
  failure.signal.throwIfAborted();
  const results = finished.filter(Boolean);
  if (results.length === 0) signal?.throwIfAborted();
  const summary = summarise(results.map(({ bestFitness }) => bestFitness));
  return { config, results, summary, seconds: (now() - startedAt) / 1000 };
}
