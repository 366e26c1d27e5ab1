import { expect, test } from "vitest";
import { createBank } from "../../src/search/population-buffer.js";
import { mapElites } from "../../src/standard/algorithms/map-elites.js";
import { run } from "../support.js";

const AXES = { x: "lit", xMin: 0, xMax: 64, xCells: 32, y: "topLit", yMin: 0, yMax: 16, yCells: 8 };

test("a cell keeps its best, the feasible before the fit, and the edges take what lies beyond", () => {
  const settings = { ...AXES, xCells: 2, yCells: 2, constraint: "" };
  const { admit } = mapElites.create(settings, { population: 5, domain: {} }).archive;
  const [children, archive] = [createBank(5, 1), createBank(4, 1)];
  archive.fitness[3] = 50;
  children.x.set([-5, 31, 32, 99, 99]);
  children.y.set([0, 7, 0, 0, 99]);
  children.fitness.set([2, 1, 9, 3, 49]);
  children.infeasibility.set([0, 0, 1, 0, 0]);
  admit(children, archive);
  expect([...archive.fitness]).toEqual([2, 3, Number.NEGATIVE_INFINITY, 50]);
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
  [{ xMin: 64 }, "xMin is 64, but must be below xMax"],
])("%j is refused", async (settings, message) => {
  await expect(run({ algorithm: { name: "map-elites", ...AXES, ...settings } })).rejects.toThrow(message);
});
