// fixtures/statistics/make-cases.py asked SciPy for the answers.
import { expect, test } from "vitest";
import { holm } from "../src/compare/statistics/holm.js";
import { mannWhitney } from "../src/compare/statistics/mann-whitney.js";
import { medianOf } from "../src/compare/statistics/median.js";
import { normalTail } from "../src/compare/statistics/normal.js";
import cases from "./fixtures/statistics/cases.json" with { type: "json" };

test("the Mann-Whitney test and its effect equal SciPy's, with and without ties", () => {
  expect(cases.tests).toHaveLength(80);
  for (const { a, b, p, effect } of cases.tests) {
    const ours = mannWhitney(a, b);
    expect([ours.p / p, ours.effect], `${a} against ${b}`).toEqual([expect.closeTo(1, 11), effect]);
  }
});

test("the normal tail equals SciPy's, however small it is", () => {
  for (const { z, tail } of cases.tails) expect(normalTail(z) / tail, `z = ${z}`).toBeCloseTo(1, 11);
});

test("a median's interval is the one that SciPy's binomial distribution gives", () => {
  for (const { size, confidence, ...expected } of cases.medians) {
    const squares = Array.from({ length: size }, (_, i) => i ** 2).reverse();
    expect(medianOf(squares)).toEqual({ ...expected, confidence: expect.closeTo(confidence, 9) });
  }
});

test("Holm's correction keeps the order, never lets a larger p overtake, and stops at 1", () => {
  expect(holm([0.04, 0.01, 0.03, 0.005])).toEqual([0.06, 0.03, 0.06, 0.02]);
  expect(holm([0.6, 0.125, 0.75, 0.125])).toEqual([1, 0.5, 1, 0.5]);
});
