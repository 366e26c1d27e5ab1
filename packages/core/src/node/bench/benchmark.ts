import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { summarise } from "../../common/summary.js";
import type { ConfigInput, SeededConfig } from "../../contract/config.js";
import type { Registry } from "../../setup/registry/registry.js";
import { prepareRun } from "../prepare-run.js";
import { ThreadExecutor } from "../threads/thread-executor.js";
import { resolveWorkers } from "../threads/worker-count.js";
import { type Lap, Trial } from "./trial.js";

/** The warm-up, each repeat and the profile are about this long, and at least one generation. */
const LAP_SECONDS = 0.5;
const PROJECTED_CORES = [8, 16, 64];

export interface BenchmarkOptions {
  /** One worker is always measured too, as the baseline. */
  readonly workers: readonly number[];
  readonly populations: readonly number[];
  readonly repeats: number;
  /** For the warm-up and each repeat. By default, as many as fill half a second on one worker. */
  readonly generations?: number;
  readonly signal?: AbortSignal;
  readonly onRow?: (row: BenchmarkRow) => void;
}

/** Rates are medians over the repeats. */
export interface BenchmarkRow {
  readonly population: number;
  readonly workers: number;
  readonly evaluationsPerSecond: number;
  readonly slowestRepeat: number;
  readonly fastestRepeat: number;
  readonly speedup: number;
  readonly efficiency: number;
  readonly peakMemoryBytes: number;
}

/** The figures beside `rows` are those of the largest population. */
export interface Benchmark {
  readonly rows: readonly BenchmarkRow[];
  /** The share of a one-worker generation that more workers could not share. */
  readonly serialFraction: number;
  /** Each part's share of a worker's time. */
  readonly timeShares: Readonly<Record<string, number>>;
  /** Not measured: Amdahl's law on the serial fraction. Memory bandwidth and messages will take more. */
  readonly projection: readonly { readonly cores: number; readonly speedup: number }[];
}

interface Measurement extends Pick<Benchmark, "timeShares"> {
  readonly laps: readonly Lap[];
  readonly peakBytes: number;
}

/** Without this, the buffers of one row would count toward the memory of the next. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

async function measure(
  registry: Registry,
  config: SeededConfig,
  workers: number,
  { repeats, generations, signal }: BenchmarkOptions,
): Promise<Measurement> {
  collectGarbage();
  const executor = new ThreadExecutor(workers);
  try {
    const trial = await Trial.start(registry, config, executor, signal);
    const length = generations ?? (await trial.warmUp(LAP_SECONDS));
    if (generations) await trial.lap(generations);
    const laps: Lap[] = [];
    while (laps.length < repeats) laps.push(await trial.lap(length));
    return {
      laps,
      peakBytes: trial.peakBytes,
      timeShares: workers === 1 ? await trial.profile(LAP_SECONDS) : {},
    };
  } finally {
    await executor.close();
  }
}

/**
 * Sweeps worker counts and populations. At one population, every worker count breeds the very same levels.
 * @throws What `evolve` does.
 */
export async function benchmark(
  registry: Registry,
  input: ConfigInput,
  options: BenchmarkOptions,
): Promise<Benchmark> {
  const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const counts = ascending([1, ...options.workers.map(resolveWorkers)]);
  const prepared = ascending(options.populations).map((population) =>
    prepareRun(registry, { seed: 1, ...input, population }, { workers: counts.at(-1) }),
  );
  const ratesOf = ({ laps }: Measurement): number[] =>
    laps.map(({ evaluations, seconds }) => evaluations / seconds);

  const rows: BenchmarkRow[] = [];
  let alone!: Measurement;
  for (const { config } of prepared) {
    alone = await measure(registry, config, 1, options);
    const same = { ...options, generations: alone.laps[0].generations };
    for (const workers of counts) {
      const measured = workers === 1 ? alone : await measure(registry, config, workers, same);
      const { median, worst, best } = summarise(ratesOf(measured));
      const speedup = median / summarise(ratesOf(alone)).median;
      const rates = { evaluationsPerSecond: median, slowestRepeat: worst, fastestRepeat: best };
      rows.push({
        population: config.population,
        workers,
        ...rates,
        speedup,
        efficiency: speedup / workers,
        peakMemoryBytes: measured.peakBytes,
      });
      options.onRow?.(rows[rows.length - 1]);
    }
  }

  const waiting = summarise(
    alone.laps.map(({ sharedSeconds, seconds }) => 1 - sharedSeconds / seconds),
  ).median;
  // The most workers that the algorithm can keep busy.
  const width = prepared[0].isSequential ? prepared[0].config.islands : Number.POSITIVE_INFINITY;
  const serialFraction = width === 1 ? 1 : waiting;
  const projection = PROJECTED_CORES.map((cores) => ({
    cores,
    speedup: 1 / (serialFraction + (1 - serialFraction) / Math.min(cores, width)),
  }));
  return { rows, serialFraction, timeShares: alone.timeShares, projection };
}
