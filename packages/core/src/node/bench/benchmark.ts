import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { ConfigInput, SeededConfig } from "@evolevel/contract";
import { summarise } from "../../common/summary.js";
import { inspectParts } from "../../setup/parts/create-parts.js";
import type { Registry } from "../../setup/registry/registry.js";
import { availableCores } from "../machine/cores.js";
import { resolveWorkers, usefulThreads } from "../machine/worker-count.js";
import { prepareRun } from "../prepare-run.js";
import { projectSpeedup, secondsOfRun } from "./projection.js";
import { type Lap, Trial } from "./trial.js";
import { measureWorkerCost, type WorkerCost } from "./worker-cost.js";

/** The warm-up, each repeat and the profile are about this long, and at least one generation. */
const LAP_SECONDS = 0.5;
const PROJECTED_CORES = [8, 16, 64];

/** The largest population for measuring a worker's cost. In a longer generation, noise would hide that cost. */
const LARGEST_PROBE = 1000;

export interface BenchmarkOptions {
  /** By default, doubling up to the cores available. One worker is always measured too, as the baseline. */
  readonly workers?: readonly number[];
  readonly populations: readonly number[];
  readonly repeats: number;
  /** The length of the warm-up and of each repeat. By default, as many as fill half a second on one worker. */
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
  /** The share of a generation's time on one worker that cannot run in parallel. */
  readonly serialFraction: number;
  /** Each part's share of a worker's time. */
  readonly timeShares: Readonly<Record<string, number>>;
  readonly workerCost: WorkerCost;
  /** How long one worker would search under the config's own budget. */
  readonly runSeconds: number;
  /** The search's estimated speed-up, from the three figures above. Limited memory bandwidth will lower it. */
  readonly projection: readonly { readonly cores: number; readonly speedup: number }[];
  /** The cores available on this machine. */
  readonly cores: number;
}

interface Measurement extends Pick<Benchmark, "timeShares"> {
  readonly laps: readonly Lap[];
  readonly peakBytes: number;
}

/** Without this, the buffers of one row would count toward the memory of the next. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  // While a V8 flag differs from its initial value, each new thread recompiles Node's modules and seems to cost more.
  if (!globalThis.gc) setFlagsFromString("--no-expose-gc");
  collect();
}

async function measure(
  registry: Registry,
  config: SeededConfig,
  workers: number,
  { repeats, generations, signal }: BenchmarkOptions,
): Promise<Measurement> {
  collectGarbage();
  return Trial.run(registry, config, { workers, signal }, async (trial) => {
    const length = generations ?? (await trial.warmUp(LAP_SECONDS));
    if (generations) await trial.lap(generations);
    const laps: Lap[] = [];
    while (laps.length < repeats) laps.push(await trial.lap(length));
    return {
      laps,
      peakBytes: trial.peakBytes,
      timeShares: workers === 1 ? await trial.profile(LAP_SECONDS) : {},
    };
  });
}

function rowOf(population: number, workers: number, measured: Measurement, alone: Measurement): BenchmarkRow {
  const [{ median, worst, best }, baseline] = [measured, alone].map(({ laps }) =>
    summarise(laps.map(({ evaluations, seconds }) => evaluations / seconds)),
  );
  const speedup = median / baseline.median;
  return {
    population,
    workers,
    evaluationsPerSecond: median,
    slowestRepeat: worst,
    fastestRepeat: best,
    speedup,
    efficiency: speedup / workers,
    peakMemoryBytes: measured.peakBytes,
  };
}

function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

function doublingsUpTo(cores: number): number[] {
  return Array.from({ length: Math.ceil(Math.log2(cores)) + 1 }, (_, power) => Math.min(cores, 2 ** power));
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
  const counts = ascending([1, ...(options.workers?.map(resolveWorkers) ?? doublingsUpTo(resolveWorkers()))]);
  const configAt = (population: number): SeededConfig =>
    prepareRun(registry, { seed: 1, ...input, population }, { workers: counts.at(-1) }).config;
  const configs = ascending(options.populations).map(configAt);

  const rows: BenchmarkRow[] = [];
  let alone!: Measurement;
  for (const config of configs) {
    alone = await measure(registry, config, 1, options);
    const same = { ...options, generations: alone.laps[0].generations };
    for (const workers of counts) {
      const measured = workers === 1 ? alone : await measure(registry, config, workers, same);
      rows.push(rowOf(config.population, workers, measured, alone));
      options.onRow?.(rows[rows.length - 1]);
    }
  }

  const largest = configs[configs.length - 1];
  const [lap] = alone.laps;
  const width = inspectParts(registry, largest, usefulThreads);
  const serialShares = alone.laps.map(({ sharedSeconds, seconds }) => 1 - sharedSeconds / seconds);
  const serialFraction = width === 1 ? 1 : summarise(serialShares).median;
  const probe = probeOf(configs[0], configAt);
  const pace = (lap.generations * largest.population) / probe.population;
  const length = Math.ceil(Math.min(pace, (pace * LAP_SECONDS) / lap.seconds));
  const workerCost = await measureWorkerCost(registry, probe, length, options.signal);
  const runSeconds = secondsOfRun(largest.stop, lap);
  const projection = PROJECTED_CORES.map((cores) => ({
    cores,
    speedup: projectSpeedup({ runSeconds, serialFraction, workerCost, width }, cores),
  }));
  const { timeShares } = alone;
  return { rows, serialFraction, timeShares, workerCost, runSeconds, projection, cores: availableCores() };
}

/** Returns the config with a small population, or unchanged if its islands or its algorithm need more. */
function probeOf(config: SeededConfig, configAt: (population: number) => SeededConfig): SeededConfig {
  try {
    return configAt(Math.min(config.population, LARGEST_PROBE));
  } catch {
    return config;
  }
}
