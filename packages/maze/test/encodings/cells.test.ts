import { describe, expect, test } from "vitest";
import { GREEN, YELLOW } from "../../src/tiles.js";
import { differences, times, workbench } from "../support.js";

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe("direct", () => {
  const bench = workbench("maze-direct");
  const [open, walls] = [0, 1].map((rate) => bench.initialise({ name: "sparse", rate }));

  test("the checkpoints are Ashlock's", () => {
    expect(
      bench
        .decode(open)
        .marks.checkpoints.map(({ x, y }) => `${x},${y}`)
        .join(" "),
    ).toBe("6,24 12,18 18,12 24,6");
  });

  test.each([
    ["sparse", () => bench.initialise("sparse"), 0.05],
    ["uniform", () => bench.cross("uniform", open, walls)[0], 0.05],
    ["flip", () => bench.mutate("flip", open), 0.01],
  ])("%s touches its share of the cells", (_name, make, share) => {
    expect(mean(times(500, () => differences(make(), open))) / 900 / share).toBeCloseTo(1, 1);
  });

  test("two-point swaps one stretch", () => {
    for (const [first, second] of times(50, () => bench.cross("two-point", open, walls))) {
      expect(first.join("")).toMatch(/^0*1*0*$/);
      expect(differences(first, second)).toBe(900);
    }
  });

  test.each(["31x31", "30x30", "7x12"])("spanning-tree and rewire give perfect mazes at %s", (size) => {
    const own = workbench("maze-direct", size);
    const start = own.initialise("spanning-tree");
    let genome = start;
    for (let step = 0; step < 100; step++) {
      genome = own.mutate("rewire", genome);
      expect(own.measure(genome)).toMatchObject({
        solvability: 1,
        unreachableCells: 0,
        unreachableCheckpoints: 0,
        plains: 0,
      });
      // A connected maze has no loop if it has one link fewer than it has cells.
      const { width } = own.shape;
      const cells = [...genome.keys()].filter((at) => genome[at] === 0);
      const links = cells.flatMap((at) => [
        (at + 1) % width > 0 && genome[at + 1] === 0,
        genome[at + width] === 0,
      ]);
      expect(links.filter(Boolean)).toHaveLength(cells.length - 1);
    }
    expect(genome).not.toEqual(start);
  });

  test("reroute leaves only a solution, and without heat never a shorter one", () => {
    const own = workbench("maze-direct", "14x11");
    let genome = own.initialise({ name: "sparse", rate: 0 });
    const lengths = times(30, () => {
      genome = own.mutate({ name: "reroute", effort: 0.15, window: 5, heat: 0, finalHeat: 0 }, genome);
      const { exitPath } = own.measure(genome);
      expect(genome.filter((tile) => tile === 0)).toHaveLength(exitPath + 1);
      return exitPath;
    });
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
    expect(lengths.at(-1)).toBeGreaterThan(3 * 23);
  });

  test("reroute with heat keeps a maze solvable, and leaves an unsolvable one alone", () => {
    const hot = { name: "reroute", effort: 0.4, window: 4, heat: 0.8, finalHeat: 0.8 };
    for (const genome of times(20, () => bench.mutate(hot, bench.initialise("spanning-tree")))) {
      expect(genome.filter((tile) => tile === 0)).toHaveLength(bench.measure(genome).exitPath + 1);
    }
    expect(bench.mutate(hot, walls)).toEqual(walls);
  });
});

describe("chromatic", () => {
  const bench = workbench("maze-chromatic");

  test("starts yellow and green, with no barrier", () => {
    const genome = bench.initialise("yellow-green");
    expect(new Set(genome)).toEqual(new Set([YELLOW, GREEN]));
    expect(bench.measure(genome).exitPath).toBe(58);
  });

  test("recolour draws from all six colours", () => {
    expect(new Set(bench.mutate({ name: "recolour", rate: 1 }, bench.initialise("yellow-green"))).size).toBe(
      6,
    );
  });
});
