import { evolve, inlineExecutor, loadPlugins } from "@evolevel/core";
import { expect } from "vitest";
import { Stream } from "../src/common/stream.js";
import { createBuffer } from "../src/search/population-buffer.js";
import { threads } from "./shared-threads.js";

export const BITS = new URL("./fixtures/bits.js", import.meta.url);

/** From the built package, because workers run built code. */
export const registry = await loadPlugins([
  BITS,
  ...["faulty", "faulty-search", "open"].map((name) => new URL(`./fixtures/${name}.js`, import.meta.url)),
]);

export const stream = (seed = 1) => new Stream().open({ seed, island: 0, generation: 0 }, 0);

/** Fails unless the counts lie within five standard deviations of what the shares predict. */
export function expectDistribution(counts, shares) {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const outliers = shares.flatMap((share, index) => {
    const slack = 5 * Math.sqrt(total * share * (1 - share)) + 1e-6;
    return Math.abs(counts[index] - total * share) <= slack
      ? []
      : [{ index, share, seen: counts[index] / total }];
  });
  expect(outliers).toEqual([]);
}

/** Individuals of one byte with the given scores. */
export function bufferOf({ fitness, infeasibility = [], metrics = [] }) {
  const buffer = createBuffer(fitness.length, { genomeBytes: 1, metricCount: metrics.length });
  buffer.fitness.set(fitness);
  buffer.infeasibility.set(infeasibility);
  for (const [column, values] of metrics.entries()) buffer.metrics[column].set(values);
  return buffer;
}

export { threads };

/** A run of the bits preset and its history, without the timings. It is inline unless `workers` is given. */
export async function run(config, options = {}) {
  const history = [];
  const onGeneration = ({ seconds: _, ...generation }) => {
    history.push(generation);
    options.onGeneration?.(generation);
  };
  const input = { preset: "bits", seed: 1, ...config };
  const executor = options.workers && !("executor" in options) ? threads(options.workers) : inlineExecutor();
  const { seconds: _, ...result } = await evolve(registry, input, { executor, ...options, onGeneration });
  return { ...result, history };
}

export const ALGORITHMS = {
  generational: { name: "generational", elites: 0 },
  "steady-state": "steady-state",
  "fi-2pop": { name: "fi-2pop", constraint: "first" },
  "map-elites": { name: "map-elites", x: "lit", xMax: 64, y: "topLit", yMax: 16, constraint: "first" },
  "nsga-2": { name: "nsga-2", objectives: ["lit", { metric: "topLit", goal: "min" }], constraint: "first" },
  "hill-climbing": "hill-climbing",
  remembering: "remembering",
};
