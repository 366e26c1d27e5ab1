import { expect, test } from "vitest";
import { mapElites } from "../../src/standard/algorithms/map-elites.js";
import { bufferOf, run } from "../support.js";

const AXES = { x: "lit", xMin: 0, xMax: 64, xCells: 32, y: "topLit", yMin: 0, yMax: 16, yCells: 8 };
const EMPTY = Number.NEGATIVE_INFINITY;

test("a cell keeps its best, the feasible before the fit, and the edges take what lies beyond", () => {
  const settings = { ...AXES, xCells: 2, yCells: 2, axes: [], constraint: "" };
  const { survive } = mapElites.create(settings, { population: 5, domain: {} });
  const children = bufferOf({
    fitness: [2, 1, 9, 3, 49],
    infeasibility: [0, 0, 1, 0, 0],
    metrics: [
      [-5, 31, 32, 99, 99],
      [0, 7, 0, 0, 99],
    ],
  });
  const map = bufferOf({ fitness: [EMPTY, EMPTY, EMPTY, 50] });
  const fitness = [...map.fitness];
  survive(map, children, (cell, child) => fitness.splice(cell, 1, children.fitness[child]));
  expect(fitness).toEqual([2, 3, EMPTY, 50]);
});

test("with three axes on islands, all cells are delivered, each level from the cell that its metrics say", async () => {
  const axes = [{ metric: "first", cells: 2 }];
  const algorithm = { name: "map-elites", ...AXES, xCells: 8, yCells: 4, axes };
  const { map, levels } = await run({ algorithm, encoding: "free-bits", islands: 2, levels: "all" });
  expect(new Set(levels.map(({ cell }) => cell[2]))).toEqual(new Set([0, 1]));
  for (const { cell, metrics } of levels) {
    const { lit, topLit, first } = metrics;
    expect(cell).toEqual([Math.min(7, lit >> 3), Math.min(3, topLit >> 2), first]);
  }
  const sorted = (cells) => cells.map(({ cell, fitness }) => `${cell}: ${fitness}`).sort();
  expect(sorted(levels)).toEqual(sorted(map.cells));
  for (const { cell, fitness } of map.cells)
    expect(map.fitness[cell[1] * 8 + cell[0]]).toBeGreaterThanOrEqual(fitness);
});

test("two or more listed axes stand in for x and y", async () => {
  const axes = [
    { metric: "lit", max: 64, cells: 32 },
    { metric: "topLit", max: 16, cells: 8 },
  ];
  const { config: _a, ...listed } = await run({
    algorithm: { name: "map-elites", axes, constraint: "first" },
  });
  const { config: _b, ...named } = await run({
    algorithm: { name: "map-elites", ...AXES, constraint: "first" },
  });
  expect(listed).toEqual(named);
  expect(named.levels[0].cell[0]).toBe(named.levels[0].metrics.lit >> 1);
});

test("a run only ever gains cells, and reports the map", async () => {
  const algorithm = { name: "map-elites", ...AXES, constraint: "first" };
  const { history, map } = await run({ algorithm, selection: "random", stop: { generations: 80 } });
  const filled = history.map(({ feasible }) => feasible);
  expect(filled).toEqual(filled.toSorted((a, b) => a - b));
  expect(filled.at(-1)).toBeGreaterThan(3 * filled[0]);
  const cells = [...map.fitness.entries()].filter(([, fitness]) => fitness !== null);
  expect(cells).toHaveLength(filled.at(-1));
  expect(cells.filter(([cell, lit]) => Math.floor(lit / 2) !== cell % 32)).toEqual([]);
});

test.each([
  [{ x: "" }, 'In the settings of "map-elites", x must name a metric.'],
  [{ y: "topLot" }, 'There is no lamps metric "topLot"; did you mean "topLit"?'],
  [
    { axes: [{ metric: "first", cels: 2 }] },
    'There is no config key "algorithm.axes.0.cels"; did you mean "cells"?',
  ],
  [{ axes: [{ metric: "first", min: 1 }] }, "axes.0.min is 1, but must be below its max"],
  [
    { axes: new Array(2).fill({ metric: "first", cells: 1000 }) },
    "the map has 256000000 cells, but may have",
  ],
  [{ xMin: 64 }, "xMin is 64, but must be below xMax"],
])("%j is refused", async (settings, message) => {
  await expect(run({ algorithm: { name: "map-elites", ...AXES, ...settings } })).rejects.toThrow(message);
});
