import { expect, test } from "vitest";
import { combineTerms } from "../../src/setup/parts/fitness-terms.js";

const score = (fitness, metrics, own) => combineTerms(fitness, own).score(metrics);

test("weights add up", () => {
  expect(score({ weights: { a: 2, b: -0.5 } }, { a: 3, b: 4 })).toBe(4);
});

test("a target costs its weight for each unit outside its range", () => {
  const fitness = { targets: { a: { min: 2, max: 5, weight: 3 } } };
  expect([0, 2, 5, 6].map((a) => score(fitness, { a }))).toEqual([-6, 0, 0, -3]);
});

test("a penalty costs the same however far outside", () => {
  const fitness = { penalties: { a: { max: 5, amount: 2 } } };
  expect([5, 6, 60].map((a) => score(fitness, { a }))).toEqual([0, -2, -2]);
});

test("a closed gate makes the whole fitness 0", () => {
  const fitness = { weights: { a: 1 }, gates: { b: { min: 1 } } };
  expect([0, 1].map((b) => score(fitness, { a: 9, b }))).toEqual([0, 9]);
});

test("a plug-in's function adds to the terms", () => {
  expect(score({ weights: { a: 1 } }, { a: 2, b: 5 }, { metrics: ["b"], score: ({ b }) => b * b })).toBe(27);
});

test("a metric that is NaN spoils the score, through a gate or a penalty too", () => {
  const terms = [
    { gates: { a: { min: 1 } } },
    { penalties: { a: { min: 1, amount: 2 } } },
    { targets: { a: { min: 1 } } },
  ];
  expect(terms.map((fitness) => score(fitness, { a: Number.NaN }))).toEqual([
    Number.NaN,
    Number.NaN,
    Number.NaN,
  ]);
});

test("a metric with a weight of 0 is not asked for", () => {
  expect(combineTerms({ weights: { a: 0, b: 1 } }).metrics).toEqual(["b"]);
});
