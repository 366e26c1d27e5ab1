import { expect, test } from "vitest";
import { fi2pop } from "../../src/standard/algorithms/fi-2pop.js";
import { bufferOf, run } from "../support.js";

function plan(fitness, infeasibility, settings = {}, levels = 2) {
  const usual = { constraint: "c", infeasibleShare: 0.5, elites: 1, familiesPerLevel: 0 };
  const strategy = fi2pop.create({ ...usual, ...settings }, { population: fitness.length, levels });
  return strategy
    .plan(bufferOf({ fitness, infeasibility }))
    .filter(({ size }) => size > 0)
    .map(({ members, merit, ...rest }) => ({ ...rest, members: [...members], merit: [...merit] }));
}

test("the feasible compete on fitness and the infeasible on nearness, each with its elite", () => {
  expect(plan([1, 9, 2, 8, 7, 6], [0, 5, 0, 3, 4, 6])).toEqual([
    { size: 3, elites: 1, members: [0, 2], merit: [1, 2] },
    { size: 3, elites: 1, members: [1, 3, 4, 5], merit: [-5, -3, -4, -6] },
  ]);
});

test("demes keep to themselves, and one without feasible members breeds all its children toward feasibility", () => {
  const batches = plan([1, 2, 3, 4, 5, 6, 7, 8], [0, 0, 0, 0, 1, 1, 1, 1], { familiesPerLevel: 1 });
  expect(batches.map(({ size, members }) => [size, members])).toEqual([
    [4, [0, 1, 2, 3]],
    [4, [4, 5, 6, 7]],
  ]);
});

test.each([
  [10, 0.1, 45],
  [36, 0.1, 54],
  [500, 0.1, 120],
  [36, 0, 0],
])(
  "for %i levels and a share of %d, %i of 480 children have infeasible parents",
  (levels, share, children) => {
    const infeasibility = Array.from({ length: 480 }, (_, slot) => slot % 2);
    const batches = plan(
      new Array(480).fill(1),
      infeasibility,
      { infeasibleShare: share, familiesPerLevel: 1.5 },
      levels,
    );
    expect(batches.reduce((sum, { size, merit }) => sum + (merit[0] < 0 ? size : 0), 0)).toBe(children);
  },
);

test("it finds feasible levels that the fitness leads away from, and delivers only those", async () => {
  const { history, levels, bestFitness } = await run({ algorithm: "fi-2pop", stop: { generations: 60 } });
  expect(history[0].feasible).toBe(0);
  expect(levels.map(({ metrics }) => metrics.topLit)).toEqual(new Array(10).fill(0));
  expect(bestFitness).toBe(levels[0].fitness);
});

test("it says so when it finds none", async () => {
  const { warnings } = await run({ algorithm: "fi-2pop", stop: { generations: 0 } });
  expect(warnings).toContain("No feasible level was found.");
});
