import fc from "fast-check";
import { expect, test } from "vitest";
import { steadyState } from "../../src/standard/algorithms/steady-state.js";
import { bufferOf, run, stream } from "../support.js";

const STEADY = { algorithm: "steady-state", selection: { name: "tournament", size: 7 } };

test("a tournament of everyone puts the best two over the worst two", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer(), { minLength: 4 }), fc.nat(), (values, seed) => {
      const config = { population: values.length, selection: { name: "tournament", size: values.length } };
      const slots = new Int32Array(4);
      steadyState.create({}, config).choose(bufferOf({ fitness: values }), stream(seed), slots);
      const sorted = values.toSorted((a, b) => b - a);
      expect(Array.from(slots, (slot) => values[slot])).toEqual([
        sorted[0],
        sorted[1],
        sorted.at(-1),
        sorted.at(-2),
      ]);
    }),
  );
});

test("it never loses its best, and a generation is half as many matings as individuals", async () => {
  const { history } = await run({ ...STEADY, population: 40, mutations: [{ name: "flip", count: 7 }] });
  const bests = history.map(({ best }) => best);
  expect(bests).toEqual(bests.toSorted((a, b) => a - b));
  expect(history.at(-1).evaluations).toBeGreaterThan(12.9 * 40);
  expect(history.at(-1).evaluations).toBeLessThanOrEqual(13 * 40);
});

test("it stops at the very generation that meets a limit, however the work was cut into tasks", async () => {
  const config = {
    ...STEADY,
    size: "40x40",
    stop: { generations: Number.POSITIVE_INFINITY, evaluations: 20_000 },
  };
  const one = await run(config);
  expect(one.history.slice(-2).map(({ evaluations }) => evaluations >= 20_000)).toEqual([false, true]);
  expect(await run(config, { workers: 3 })).toEqual(one);
});

test("it refuses a selection that it would ignore", async () => {
  await expect(run({ ...STEADY, selection: "roulette" })).rejects.toThrow(
    "the selection must be a tournament of at least 4",
  );
});
