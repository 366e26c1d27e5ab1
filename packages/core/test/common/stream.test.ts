import { expect, test } from "vitest";
import { Stream } from "../../src/common/stream.js";
import { expectDistribution, stream } from "../support.js";

const KEY = { seed: 1, island: 0, generation: 0 };

function tally(size, draw, samples = 60_000) {
  const counts = new Array(size).fill(0);
  for (let i = 0; i < samples; i++) counts[draw(i)]++;
  return counts;
}

test("a stream's output is pinned, because stored seeds depend on it", () => {
  const random = stream();
  expect([random.below(2 ** 32), random.float(), random.normal(), random.skip(0.01)]).toMatchInlineSnapshot(`
    [
      3243451210,
      0.9267273494042456,
      -0.4184916161644766,
      13,
    ]
  `);
});

test("reopening a stream repeats it", () => {
  const random = new Stream();
  const first = random.open(KEY, 5).float();
  random.open(KEY, 6).normal();
  expect(random.open(KEY, 5).float()).toBe(first);
});

test.each([
  ["seeds", (i) => [{ ...KEY, seed: i }, 0]],
  ["seeds above 32 bits", (i) => [{ ...KEY, seed: i * 2 ** 32 }, 0]],
  ["islands", (i) => [{ ...KEY, island: i }, 0]],
  ["generations", (i) => [{ ...KEY, generation: i }, 0]],
  ["matings", (i) => [KEY, i]],
])("the streams of neighbouring %s start independently", (_name, keyOf) => {
  const first = (i) => new Stream().open(...keyOf(i)).below(8);
  expectDistribution(
    tally(64, (i) => 8 * first(2 * i) + first(2 * i + 1)),
    new Array(64).fill(1 / 64),
  );
});

test("between includes both ends", () => {
  const random = stream();
  expectDistribution(
    tally(6, () => random.between(2, 4)),
    [0, 0, 1 / 3, 1 / 3, 1 / 3, 0],
  );
});

test("weighted never picks a weight of 0", () => {
  const random = stream();
  expectDistribution(
    tally(5, () => random.weighted([0, 1, 0, 3, 0])),
    [0, 0.25, 0, 0.75, 0],
  );
});

test("normal has the standard bell", () => {
  const random = stream();
  const counts = tally(4, () => Math.min(3, Math.max(0, Math.floor(random.normal()) + 2)));
  expectDistribution(counts, [0.158655, 0.341345, 0.341345, 0.158655]);
});

test("skip is geometric, also at the ends of its range", () => {
  const random = stream();
  expectDistribution(
    tally(4, () => Math.min(3, random.skip(0.2))),
    [0.2, 0.16, 0.128, 0.512],
  );
  expect([random.skip(0), random.skip(1)]).toEqual([Number.POSITIVE_INFINITY, 0]);
});
