import { expect, test } from "vitest";
import { nsga2 } from "../../src/standard/algorithms/nsga-2.js";
import { ALGORITHMS, bufferOf, run } from "../support.js";

const objectives = [
  { metric: "a", goal: "min" },
  { metric: "b", goal: "max" },
];
const strategyFor = (population) => nsga2.create({ objectives, constraint: "" }, { population, domain: {} });
const scoresOf = (points) =>
  bufferOf({
    fitness: points.map(() => 0),
    infeasibility: points.map(([, , fault = 0]) => fault),
    metrics: [0, 1].map((i) => points.map((point) => point[i])),
  });

test("merit goes by front, then by crowding, and the infeasible come last, the nearest first", () => {
  // The two ends, a lonely point, a crowded one, a dominated one, and two that would win but are infeasible.
  const points = [
    [0, 0],
    [10, 10],
    [2, 2],
    [1, 1],
    [3, 1],
    [0, 99, 1],
    [0, 99, 2],
  ];
  const [{ merit }] = strategyFor(7).plan(scoresOf(points));
  expect(merit[0]).toBe(merit[1]);
  for (let slot = 1; slot < 6; slot++) expect(merit[slot]).toBeGreaterThan(merit[slot + 1]);
});

test("the best of parents and children together survive, and a parent that does keeps its slot", () => {
  const moves = [];
  const [parents, children] = [
    scoresOf([
      [5, 0],
      [0, 1],
      [6, 1],
    ]),
    scoresOf([
      [9, 0],
      [3, 9],
      [1, 2],
    ]),
  ];
  strategyFor(3).survive(parents, children, (slot, child) => moves.push([slot, child]));
  expect(moves).toEqual([
    [0, 1],
    [2, 2],
  ]);
});

const SMALL = { algorithm: ALGORITHMS["nsga-2"], size: "8x2", stop: { generations: 60 } };

/** The first lamp must be dark, and the bottom row is best all lit. */
const TRUE_FRONT = [7, 6, 5, 4, 3, 2, 1, 0].map((top) => [8 + top, top]);

test.each([1, 2])(
  "on %i islands it finds the whole feasible front, and delivers all of it",
  async (islands) => {
    const { front, levels } = await run({ ...SMALL, islands, levels: "all" });
    expect(front.points.map(({ values }) => values)).toEqual(TRUE_FRONT);
    expect(levels.map(({ point, metrics }) => [point, metrics.lit, metrics.topLit])).toEqual(
      TRUE_FRONT.map((values, point) => [point, ...values]),
    );
  },
);

test("a few levels are spread along the front", async () => {
  const { levels } = await run({ ...SMALL, levels: 3 });
  expect(levels.map(({ point }) => point)).toEqual([0, expect.toBeOneOf([3, 4]), 7]);
});

test("without a fitness the first objective serves, and the fitness may be an objective", async () => {
  const config = { ...SMALL, preset: undefined, encoding: "bits", population: 31 };
  const bare = await run(config);
  expect(bare.config.fitness).toEqual({ weights: { lit: 1 } });
  const algorithm = { ...config.algorithm, objectives: config.algorithm.objectives.with(0, "fitness") };
  const { front } = await run({ ...config, algorithm, fitness: { weights: { lit: 2 } } });
  expect(front.points.map(({ values }) => values)).toEqual(TRUE_FRONT.map(([lit, top]) => [2 * lit, top]));
});

test.each([
  [["lit"], "objectives must list two or more different metrics"],
  [["lit", "topLot"], 'There is no lamps metric "topLot"; did you mean "topLit"?'],
  [
    ["lit", { metric: "first", goal: "less" }],
    'algorithm.objectives.1.goal is "less", but must be one of max, min.',
  ],
])("the objectives %j are refused", async (given, message) => {
  await expect(run({ algorithm: { name: "nsga-2", objectives: given } })).rejects.toThrow(message);
});
