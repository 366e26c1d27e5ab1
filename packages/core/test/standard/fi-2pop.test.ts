import { expect, test } from "vitest";
import { createBank } from "../../src/search/population-buffer.js";
import { Scratch } from "../../src/search/scratch.js";
import { fi2pop } from "../../src/standard/algorithms/fi-2pop.js";
import { run } from "../support.js";

function plan(fitness, infeasibility, settings = {}) {
  const [parents, children] = [createBank(fitness.length, 1), createBank(fitness.length, 1)];
  parents.fitness.set(fitness);
  parents.infeasibility.set(infeasibility);
  const usual = { constraint: "c", infeasibleShare: 0.5, elites: 1, familiesPerLevel: 0 };
  const strategy = fi2pop.create({ ...usual, ...settings }, { population: fitness.length, levels: 2 });
  const broods = strategy.plan(parents, children, new Scratch());
  return {
    children,
    broods: broods.map(({ members, merit, ...rest }) => ({
      ...rest,
      members: [...members],
      merit: [...merit],
    })),
  };
}

test("the feasible compete on fitness and the infeasible on nearness, each with its elite", () => {
  const { broods, children } = plan([1, 9, 2, 8, 7, 6], [0, 5, 0, 3, 4, 6]);
  expect(broods).toEqual([
    { firstSlot: 1, slots: 2, members: [0, 2], merit: [1, 2] },
    { firstSlot: 4, slots: 2, members: [1, 3, 4, 5], merit: [-5, -3, -4, -6] },
  ]);
  expect([children.fitness[0], children.fitness[3]]).toEqual([2, 8]);
});

test("families keep to themselves, and one without feasible members breeds all its children toward feasibility", () => {
  const { broods } = plan([1, 2, 3, 4, 5, 6, 7, 8], [0, 0, 0, 0, 1, 1, 1, 1], {
    familiesPerLevel: 1,
    elites: 0,
  });
  expect(broods.map(({ firstSlot, slots, members }) => [firstSlot, slots, members])).toEqual([
    [0, 4, [0, 1, 2, 3]],
    [4, 4, [4, 5, 6, 7]],
  ]);
});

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
