import { evolve, inlineExecutor } from "@evolevel/core";
import { expect, test } from "vitest";
import { hillClimbing } from "../../src/standard/algorithms/hill-climbing.js";
import { bufferOf, registry } from "../support.js";

const EMPTY = Number.NEGATIVE_INFINITY;

/** Four climbers with eight children a generation. */
function climbers(scores) {
  const strategy = hillClimbing.create(
    { climbersPerLevel: 2, constraint: "" },
    { population: 8, levels: 2, domain: {} },
  );
  const parents = bufferOf(scores);
  const turn = { state: structuredClone(strategy.initialState) };
  return {
    plan: () => strategy.plan(parents, turn).map(({ size }) => size),
    survive(fitness) {
      const takers = {};
      strategy.survive(
        parents,
        bufferOf({ fitness }),
        (slot, newcomer) => Object.assign(takers, { [slot]: newcomer }),
        turn,
      );
      return takers;
    },
  };
}

test("those tied at the best rest, but a quarter always work", () => {
  expect(climbers({ fitness: [5, 3, 5, 1] }).plan()).toEqual([0, 4, 0, 4]);
  expect(climbers({ fitness: [5, 5, 5, 5] }).plan()).toEqual([0, 0, 0, 8]);
  expect(climbers({ fitness: [9, 5, 5, 5], infeasibility: [1, 0, 0, 0] }).plan()).toEqual([8, 0, 0, 0]);
});

test("a climber takes its own best child, unless that is worse", () => {
  const four = climbers({ fitness: [5, 3, 2, 1] });
  expect(four.plan()).toEqual([0, 3, 3, 2]);
  expect(four.survive([2, 2, 2, 0, 2, 0, 8, 9])).toEqual({ 2: 4, 3: 7 });
});

test("the best of the first population become the climbers, and migrants replace only worse ones", () => {
  const first = climbers({ fitness: [EMPTY, EMPTY, EMPTY, EMPTY] }).survive([1, 8, 2, 7, 3, 6, 4, 5]);
  expect(Object.values(first).sort()).toEqual([1, 3, 5, 7]);
  const four = climbers({ fitness: [5, 1, 4, 3] });
  four.plan();
  four.survive([0, 0, 0, 0, 0, 0, 0, 0]);
  expect(four.survive([2, 6])).toEqual({ 1: 1 });
});

test("with a temperature, a climber accepts losses at first, and none once it has cooled", async () => {
  const means = [];
  const algorithm = { name: "hill-climbing", temperature: 50, cooling: 20 };
  const config = { preset: "bits", seed: 1, population: 20, algorithm, stop: { generations: 40 } };
  await evolve(registry, config, {
    executor: inlineExecutor(),
    onGeneration: ({ mean }) => means.push(mean),
  });
  const falls = [...means.keys()].filter((generation) => means[generation] < means[generation - 1]);
  expect(falls.length).toBeGreaterThan(0);
  expect(Math.max(...falls)).toBeLessThan(20);
});
