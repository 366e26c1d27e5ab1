import { evolve, measureLevel } from "@evolevel/core";
import { checkEncoding, Workbench } from "@evolevel/core/testing";
import { expect, test } from "vitest";
import { domain, registry, VAULT } from "./support.js";

const bench = new Workbench(registry, "tiles", { size: "13x9" });
const { initialisers, mutations } = registry.operatorsOf("tiles");
const run = (config) =>
  evolve(registry, {
    preset: "tiles",
    seed: 1,
    size: "7x5",
    population: 20,
    stop: { generations: 8 },
    ...config,
  });

test("the counts hold under any chain of operators", () => {
  const findings = checkEncoding(registry, "tiles", { runs: 2 });
  expect(findings.filter(({ fault }) => fault)).toEqual([]);
  expect(findings.map(({ subject }) => subject)).toContain("chains of operators");
});

test.each(initialisers.names)("%s begins with one region among walls", (name) => {
  for (let round = 0; round < 5; round++) {
    const { regions, wallCount } = bench.measure(bench.initialise(name));
    expect(regions).toBe(1);
    expect(wallCount).toBeGreaterThan(10);
  }
});

test.each(mutations.names.filter((name) => name !== "join"))("%s changes a few tiles", (name) => {
  const changes = Array.from({ length: 15 }, () => {
    const parent = bench.initialise("caves");
    return bench.mutate(name, parent).filter((tile, at) => tile !== parent[at]).length;
  });
  expect(Math.max(...changes)).toBeGreaterThan(0);
  expect(Math.max(...changes)).toBeLessThanOrEqual(4);
});

test("join digs one tunnel through a wall that parts a level", () => {
  const parted = bench.initialise({ name: "noise", walls: 0 }).map((tile, at) => (at % 13 === 6 ? 1 : tile));
  expect(bench.measure(parted).regions).toBe(2);
  expect(bench.measure(bench.mutate("join", parted))).toMatchObject({ regions: 1, wallCount: 8 });
});

test("the border stays whole", async () => {
  const { levels } = await run({ game: { legend: VAULT }, encoding: { border: true }, crossover: "patch" });
  expect(levels).toHaveLength(10);
  for (const { text } of levels) expect(text).toMatch(/^#{7}\n(#.{5}#\n){3}#{7}\n$/);
});

test("a kept thing counts toward its max", async () => {
  const keep = "H.#....\n..#....\n.......\n..#....\n..#...C\n";
  const { levels } = await run({ game: { legend: VAULT }, keep, redo: ["3..6"] });
  expect(levels).toHaveLength(10);
  for (const { text, metrics } of levels) {
    expect(text.replace(/.{4}$/gm, "")).toBe("H.#\n..#\n...\n..#\n..#\n");
    expect(metrics.heroCount).toBe(1);
    expect([1, 2]).toContain(metrics.chestCount);
  }
});

test.each([[[VAULT[0], VAULT[1]]], [[VAULT[0], VAULT[4]]]])(
  "a legend may lack things or walls: %j",
  async (legend) => {
    const [{ level, metrics }] = (await run({ game: { legend } })).levels;
    expect(metrics.regions).toBe(1);
    expect(measureLevel(domain, level)).toEqual(metrics);
  },
);

test("delivery counts the floor among the tiles in which levels should differ", async () => {
  const legend = [VAULT[0], VAULT[2]];
  const { warnings } = await run({ game: { legend }, levels: 2 });
  expect(warnings).toEqual([expect.stringContaining("less than the 0.25 of delivery.distance")]);
});

test("the search improves poor levels, and does so only through its mutations", async () => {
  const meanLayout = async (config) => {
    const start = { size: "16x12", initialisers: [{ name: "noise", walls: 0.1 }], stop: { generations: 60 } };
    const { levels } = await run({ ...start, levels: 4, ...config });
    return levels.reduce((sum, { metrics }) => sum + metrics.layout, 0) / levels.length;
  };
  const atFirst = await meanLayout({ stop: { generations: 0 } });
  expect(await meanLayout({})).toBeGreaterThan(atFirst + 0.1);
  expect(await meanLayout({ mutations: [{ name: "change", chance: 0 }] })).toBe(atFirst);
});

test.each([
  ["mirror", (rows) => rows.map((row) => row.toReversed())],
  ["flip", (rows) => rows.toReversed()],
  ["rotation", (rows) => rows.map((row) => row.toReversed()).reverse()],
  ["both", (rows) => rows.map((row) => row.toReversed())],
])("with the symmetry %s, the walls are their own image and the counts hold", async (symmetry, imageOf) => {
  for (const size of ["10x7", "9x8"]) {
    const { levels, warnings } = await run({
      size,
      encoding: { symmetry },
      crossover: "patch",
      delivery: { distance: 0 },
    });
    expect(warnings).toEqual([]);
    for (const { text, metrics } of levels) {
      const walls = text
        .trimEnd()
        .split("\n")
        .map((row) => [...row].map((symbol) => symbol === "#"));
      expect(imageOf(walls)).toEqual(walls);
      expect(metrics.wallCount).toBeGreaterThan(5);
      expect(metrics).toMatchObject({ startCount: 1, exitCount: 1, regions: 1 });
    }
  }
});
