import { resolveConfig } from "@evolevel/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createSelector } from "../../src/setup/parts/selector.js";
import { selections } from "../../src/standard/selections/index.js";
import { prepareTable } from "../../src/standard/selections/table.js";
import { expectDistribution, registry, stream } from "../support.js";

const UNSCORED = Number.NEGATIVE_INFINITY;

/** The parents of each of some generations, two a mating. */
function generations(selection, values, { count = 1, matings = 10 } = {}) {
  const selector = createSelector(registry, resolveConfig(registry, { preset: "bits", selection }).selection);
  const fitness = Float64Array.from(values);
  const random = stream();
  return Array.from({ length: count }, () => {
    const pick = selector.picker(fitness, matings, prepareTable(selector, fitness, matings, random));
    return Array.from({ length: 2 * matings }, (_, draw) => pick(draw, random));
  });
}

const tally = (picks, size) =>
  Array.from({ length: size }, (_, i) => picks.filter((pick) => pick === i).length);
const normalised = (weights) => weights.map((weight) => weight / weights.reduce((sum, other) => sum + other));

const FITNESS = [3, 1, 4, 2];
const BEST = { name: "truncation", count: 1 };

describe("each selection samples its distribution", () => {
  test.each([
    ["random", "random", FITNESS, [1, 1, 1, 1]],
    ["roulette", "roulette", FITNESS, FITNESS],
    ["roulette, negative", "roulette", [-3, -1, 0, 2], [0, 2, 3, 5]],
    ["roulette, all negative", "roulette", [-5, -4, -2], [0, 1, 3]],
    ["roulette, equal", "roulette", [7, 7, 7], [1, 1, 1]],
    ["roulette, all zero", "roulette", [0, 0, 0], [1, 1, 1]],
    ["roulette, equal and negative", "roulette", [-2, -2, -2], [1, 1, 1]],
    ["roulette, unscored", "roulette", [1, UNSCORED, 3], [1, 0, 3]],
    ["roulette, unscored among equals", "roulette", [-1, UNSCORED, -1], [1, 0, 1]],
    ["roulette, huge", "roulette", [1.5e308, -1.5e308, 1.5e308], [1, 0, 1]],
    ["stochastic-universal", "stochastic-universal", FITNESS, FITNESS],
    ["rank", "rank", [30, -10, 400, 2], FITNESS],
    ["rank, ties", "rank", [5, 5, 9, 1], [2.5, 2.5, 4, 1]],
    ["rank, unscored", "rank", [5, UNSCORED, 9], [2, 0, 3]],
    // The best of k is of rank r with a chance of (r^k - (r - 1)^k) / n^k.
    ["tournament of 2", { name: "tournament", size: 2 }, FITNESS, [5, 1, 7, 3]],
    ["tournament of 3", { name: "tournament", size: 3 }, FITNESS, [19, 1, 37, 7]],
    ["truncation to a half", { name: "truncation", divisor: 2 }, FITNESS, [1, 0, 1, 0]],
    ["truncation to three", { name: "truncation", count: 3 }, FITNESS, [1, 0, 1, 1]],
    ["truncation, unscored", { name: "truncation", count: 3 }, [1, UNSCORED, 2], [1, 0, 1]],
    // An individual wins its pair as often as there are worse ones to meet.
    ["pairwise", "pairwise", FITNESS, [2, 0, 3, 1]],
    ["pool", { name: "pool", fraction: 0.5, of: { name: "tournament", size: 2 } }, FITNESS, [5, 1, 7, 3]],
    ["mix", { name: "mix", of: [BEST, { name: "random", share: 2 }] }, FITNESS, [1, 1, 3, 1]],
    ["coin-flip", { name: "coin-flip", of: [BEST, { name: "roulette", share: 1 }] }, FITNESS, [3, 1, 14, 2]],
  ])("%s", (_name, selection, fitness, weights) => {
    // One draw from each generation keeps the samples independent.
    const random = stream(2);
    const picks = generations(selection, fitness, { count: 12_000, matings: 6 }).map((draws) =>
      random.pick(draws),
    );
    expectDistribution(tally(picks, fitness.length), normalised(weights));
  });
});

test("truncation takes each of the best in turn as the first parent", () => {
  const [draws] = generations({ name: "truncation", divisor: 4 }, [1, 8, 2, 7, 3, 6, 4, 5], { matings: 4 });
  expect(draws.filter((_, draw) => draw % 2 === 0)).toEqual([1, 3, 1, 3]);
});

test("stochastic universal sampling gives everyone their expected number of picks", () => {
  for (const draws of generations("stochastic-universal", FITNESS, { count: 50, matings: 5 })) {
    expect(tally(draws, 4)).toEqual(FITNESS);
  }
});

test("a pool limits a generation to its members", () => {
  const fitness = Array.from({ length: 30 }, (_, i) => i);
  const [draws] = generations({ name: "pool", fraction: 0.2, of: "random" }, fitness, { matings: 500 });
  expect(new Set(draws).size).toBeLessThanOrEqual(6);
});

test("a mix splits every generation, and a coin flip gives each to one selection", () => {
  const fitness = Array.from({ length: 1000 }, (_, i) => i);
  const bestPicks = (name) =>
    generations({ name, of: [BEST, "random"] }, fitness, { count: 20 }).map(
      (draws) => Math.round(draws.filter((pick) => pick === 999).length / 10) / 2,
    );
  expect(new Set(bestPicks("mix"))).toEqual(new Set([0.5]));
  expect(new Set(bestPicks("coin-flip"))).toEqual(new Set([0, 1]));
});

test.each(Object.keys(selections))("%s picks valid indices from any population", (name) => {
  const selection = registry.selections.get(name).combines
    ? { name, of: ["rank", "stochastic-universal"] }
    : name;
  const values = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(0, UNSCORED));
  fc.assert(
    fc.property(fc.array(values, { minLength: 1 }), fc.nat(9), (fitness, matings) => {
      const [draws] = generations(selection, fitness, { matings });
      expect(draws.filter((pick) => !(pick in fitness))).toEqual([]);
    }),
  );
});
