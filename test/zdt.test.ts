import { expect, test } from "vitest";
import { hypervolume, hypervolumeFound, ZDT } from "../benchmarks/hypervolume.js";
import { SHAPES } from "../benchmarks/zdt-problems.js";

test.each([
  ["zdt1", 0.6667],
  ["zdt2", 0.3333],
  ["zdt3", 0.5175],
])("the true front of %s has the hypervolume %d", (problem, best) => {
  const front = Array.from({ length: 50_001 }, (_, step) => [
    step / 50_000,
    SHAPES[problem](step / 50_000, 1),
  ]);
  expect(hypervolume(front, ZDT[problem].ranges)).toBeCloseTo(best, 3);
});

test.each(Object.keys(ZDT))("on %s, NSGA-II comes within one per cent of jMetalPy", async (problem) => {
  expect(await hypervolumeFound(problem, 1)).toBeGreaterThan(0.99 * ZDT[problem].peer);
});
