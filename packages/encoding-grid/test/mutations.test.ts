import { Tile } from "@evolevel/platformer";
import { describe, expect, test } from "vitest";
import { SPARSE_WEIGHTS } from "../src/tile-weights.js";
import { blankWith, countOf, filledWith, rowsOf, times, workbench } from "./support.js";

const only = (weights) => ({
  ...Object.fromEntries(Object.keys(SPARSE_WEIGHTS).map((name) => [name, 0])),
  ...weights,
});

test("redraw reaches every inner tile and no other", () => {
  const bench = workbench("20x10");
  const redrawn = bench.mutate(
    { name: "redraw", rate: 1, weights: only({ coin: 1 }) },
    bench.initialise("blank"),
  );
  expect(redrawn).toEqual(filledWith(bench, Tile.COIN));
});

test("redraw changes its share of the tiles, by weight", () => {
  const bench = workbench("2002x50");
  const choice = { name: "redraw", rate: 0.1, weights: only({ coin: 3, brick: 1 }) };
  const redrawn = bench.mutate(choice, bench.initialise("blank"));
  expect(countOf(redrawn, Tile.COIN) / 100_000).toBeCloseTo(0.075, 2);
  expect(countOf(redrawn, Tile.BRICK) / 100_000).toBeCloseTo(0.025, 2);
});

test("scatter empties five tiles for each one that it redraws", () => {
  const bench = workbench("2002x100");
  const child = bench.mutate("scatter", filledWith(bench, Tile.BRICK));
  const redrawn = (countOf(child, Tile.COIN) * 9) / 200_000;
  expect(redrawn / 0.01).toBeCloseTo(1, 0.5);
  expect(countOf(child, Tile.EMPTY) / 200_000).toBeCloseTo(0.05, 2);
});

describe("terrain", () => {
  const bench = workbench();
  const children = (settings, genome = bench.initialise("blank")) =>
    times(200, () => rowsOf(bench, bench.mutate({ name: "terrain", ...settings }, genome)));

  test("grows a pipe from the ground to a random height, with its top", () => {
    const columns = children({ weights: only({ pipeTop: 1 }), hole: 0 }).flatMap((rows) =>
      times(198, (_, x) => rows.map((row) => row[x + 1]).join("")),
    );
    expect([...new Set(columns.map((column) => column.replace(/^-+/, "")))].sort()).toEqual([
      "TX",
      "T|X",
      "T||X",
      "T|||X",
      "T||||X",
      "X",
    ]);
  });

  test("widens a hole to a pit", () => {
    const widths = children({ widestPit: 4 })
      .flatMap((rows) => rows[15].match(/-+/g) ?? [])
      .map(({ length }) => length);
    expect(new Set(widths)).toEqual(new Set([1, 2, 3, 4]));
  });

  test("puts no enemy in mid-air, and blocks mostly beside blocks", () => {
    const genome = blankWith(bench, "B---".repeat(49), "", "", "", "");
    const rows = children({ rate: 0.02 }, genome)
      .map((level) => level[11].slice(1, 197))
      .join("");
    const blocksAt = (place) =>
      [...rows].filter((tile, x) => x % 4 === place && "XB?M".includes(tile)).length;
    expect(blocksAt(1)).toBeGreaterThan(2.5 * blocksAt(2));
    expect(
      children({ weights: only({ enemy: 1 }) })
        .flatMap((level) => level.slice(0, 14))
        .join(""),
    ).not.toContain("E");
  });
});

test("jump-constraint narrows pits and cuts rises to four", () => {
  const bench = workbench("24x10");
  const before = [
    "----------T-----X",
    "----------|-----X",
    ...times(4, () => "----------|----XX"),
    "X-------XXXXXXXXX",
  ];
  const after = [
    "----------------X",
    "----------------X",
    "----------T----XX",
    ...times(3, () => "----------|----XX"),
    "X----X--XXXXXXXXX",
  ];
  expect(rowsOf(bench, bench.mutate("jump-constraint", blankWith(bench, ...before)))).toEqual(
    rowsOf(bench, blankWith(bench, ...after)),
  );
});

describe("neighbour", () => {
  const bench = workbench("16x10");
  /** Where a single redraw can put a tile, over very many tries at a low rate. */
  function placesOf(name, genome) {
    const choice = { name: "neighbour", rate: 0.008, weights: only({ [name]: 1 }) };
    const changes = times(6000, () => bench.mutate(choice, genome)).map((child) =>
      [...child.keys()].filter((at) => child[at] !== genome[at]),
    );
    const places = changes.filter(({ length }) => length === 1).flat();
    return [...new Set(places)].sort((a, b) => a - b).map((at) => [at % 16, at >> 4]);
  }
  const genome = blankWith(bench, "----X", "", "", "", "");

  test("forms a block beside or diagonally above another", () => {
    const inAir = placesOf("brick", genome).filter(([x, y]) => y < 8 && x < 14);
    expect(inAir).toEqual([
      [4, 4],
      [6, 4],
      [4, 5],
      [6, 5],
    ]);
  });

  test("gives a question block three empty tiles under it", () => {
    expect(new Set(placesOf("coinBlock", genome).map(([, y]) => y))).toEqual(new Set([4, 5]));
  });

  test("stands an enemy on a block", () => {
    expect(placesOf("enemy", genome).filter(([, y]) => y < 8)).toEqual([[5, 4]]);
  });
});

test("tidy gives a lone block a neighbour and removes a coin block out of reach, and nothing else", () => {
  const bench = workbench("16x10");
  const genome = blankWith(bench, "??", "", "", "", "??---B", "", "", "", "");
  const unreachable = blankWith(bench, "---??", ...times(8, () => ""));
  const changesTo = (parent) =>
    new Set(
      times(3000, () => bench.mutate({ name: "tidy", redraw: 0, improve: 1 }, parent)).flatMap((child) =>
        [...child.keys()]
          .filter((at) => child[at] !== parent[at])
          .map((at) => `${at % 16},${at >> 4}:${child[at]}`),
      ),
    );
  expect(changesTo(genome)).toEqual(new Set([`5,5:${Tile.BRICK}`, `7,5:${Tile.BRICK}`]));
  expect(changesTo(unreachable)).toEqual(new Set([`4,1:${Tile.EMPTY}`, `5,1:${Tile.EMPTY}`]));
});

describe("mutations of whole structures", () => {
  const bench = workbench("30x10");
  const genome = blankWith(bench, "---T------BBB", "---|", "XXXXXXXXXXX--");
  const outcomes = (choice) =>
    new Set(times(400, () => rowsOf(bench, bench.mutate(choice, genome)).slice(-3).join("\n")));
  const text = (...rows) =>
    rowsOf(bench, blankWith(bench, ...rows))
      .slice(-3)
      .join("\n");

  test("erase takes a whole structure or nothing", () => {
    expect(outcomes("erase")).toEqual(
      new Set([
        text("---T------BBB", "---|", "XXXXXXXXXXX--"),
        text("---T", "---|", ""),
        text("----------BBB", "", "XXXXXXXXXXX--"),
      ]),
    );
  });

  test("slide moves a structure by one column", () => {
    expect(outcomes("slide")).toContain(text("--T-------BBB", "--|", "XXXXXXXXXXX--"));
    expect(outcomes("slide")).toContain(text("---T-------BBB", "---|", "XXXXXXXXXXXX--"));
  });

  test("stamp and furnished draw whole pieces", () => {
    const pieces = { pit: 0, ledge: 0, steps: 0, pillar: 0, blockRun: 0, patrol: 0, coinRun: 0 };
    const stamped = times(50, () => bench.mutate({ name: "stamp", pieces }, bench.initialise("blank")));
    expect(new Set(stamped.map((tiles) => countOf(tiles, Tile.PIPE_SHAFT)).filter(Boolean))).toEqual(
      new Set([1, 2, 3]),
    );
    expect(
      countOf(bench.initialise({ name: "furnished", rate: 0.3, pieces }), Tile.PIPE_TOP),
    ).toBeGreaterThan(2);
  });
});
