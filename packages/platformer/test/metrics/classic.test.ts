import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectedCases, referencePath } from "../../../../test/support/reference-data.js";
import { drawBlank } from "../../src/blank.js";
import { CLASSIC_METRICS, createClassicMeter } from "../../src/metrics/classic.js";
import { anyLevel, parse, rowsOf } from "../support.js";
import { plainMetrics } from "./plain-metrics.js";

const NAMES = Object.keys(CLASSIC_METRICS);

function measure(level, meter = createClassicMeter(level, new Set(NAMES))) {
  const metrics = {};
  meter(level, metrics);
  return metrics;
}

/** The metrics that differ by more than 1e-9. */
function misses(actual, expected) {
  return NAMES.filter((name) => !(Math.abs(actual[name] - expected[name]) <= 1e-9)).map(
    (name) => `${name} is ${actual[name]}, not ${expected[name]}`,
  );
}

function expectToMatchFramework(folder, count, metricsOf = measure) {
  const cases = expectedCases(folder);
  expect(cases).toHaveLength(count);
  for (const { file, text, expected } of cases) {
    expect(misses(metricsOf(parse(text)), expected.metrics ?? expected), file).toEqual([]);
  }
}

const FIXTURES = fileURLToPath(new URL("../fixtures/levels", import.meta.url));

test("the fixtures match the course framework, in the tuned and the plain version", () => {
  expectToMatchFramework(FIXTURES, 9);
  expectToMatchFramework(FIXTURES, 9, (level) => plainMetrics(rowsOf(level)));
});

test("all synthetic levels match the course framework", (context) => {
  expectToMatchFramework(referencePath(context, "levels/synthetic"), 80);
});

test("all course levels match the course framework", (context) => {
  expectToMatchFramework(referencePath(context, "levels/course"), 51);
});

test.each([
  ["tiny", { widths: [5, 14], heights: [2, 9] }, 1500],
  ["middling", { widths: [15, 70], heights: [6, 24] }, 200],
  ["long", { widths: [120, 300], heights: [8, 17] }, 15],
  ["tall", { widths: [5, 20], heights: [60, 256] }, 15],
])("the tuned search equals the plain one on %s levels", (_name, sizes, numRuns) => {
  fc.assert(
    fc.property(anyLevel(sizes), (level) => {
      expect(misses(measure(level), plainMetrics(rowsOf(level)))).toEqual([]);
    }),
    { numRuns },
  );
});

test("a meter keeps nothing from one level to the next", () => {
  const meter = createClassicMeter({ width: 41, height: 12 }, new Set(NAMES));
  fc.assert(
    fc.property(anyLevel({ widths: [41, 41], heights: [12, 12] }), (level) => {
      expect(measure(level, meter)).toEqual(measure(level));
    }),
    { numRuns: 300 },
  );
});

test("each metric is the same when it is the only one wanted", () => {
  fc.assert(
    fc.property(anyLevel(), fc.constantFrom(...NAMES), (level, name) => {
      expect(measure(level, createClassicMeter(level, new Set([name])))[name]).toBe(measure(level)[name]);
    }),
  );
});

test("the largest level is measured", () => {
  const level = { width: 10_000, height: 256, tiles: new Uint8Array(2_560_000) };
  drawBlank(level);
  const open = 10_000 * 255 - 9;
  expect(measure(level)).toMatchObject({ solvability: 1, pathPercentage: 9996 / open });
});
