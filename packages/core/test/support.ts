import { loadPlugins } from "@evolevel/core";
import { expect } from "vitest";
import { Stream } from "../src/random/stream.js";

export const BITS = new URL("./fixtures/bits.js", import.meta.url);

/** From the built package, because workers run built code. */
export const registry = await loadPlugins([BITS]);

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
