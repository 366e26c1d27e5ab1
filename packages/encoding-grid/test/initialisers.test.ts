import { Tile } from "@evolevel/platformer";
import { expect, test } from "vitest";
import { countOf, rowsOf, times, workbench } from "./support.js";

test("sparse levels are mostly empty, over whole ground", () => {
  const genome = workbench().initialise("sparse");
  expect(countOf(genome.subarray(3000), Tile.SOLID)).toBe(200);
  expect(countOf(genome, Tile.EMPTY) / 3000).toBeCloseTo(0.92, 1);
});

test("themed levels fill a fifth of their tiles, half of them with one theme", () => {
  const bench = workbench();
  const shares = times(60, () => {
    const sky = bench.initialise("themed").subarray(0, 3000);
    return [Tile.BRICK, Tile.COIN].map((tile) => countOf(sky, tile) / 3000);
  }).flat();
  const [plain, themed] = [0.1 / 9, 0.1 + 0.1 / 9];
  expect(
    shares.filter((share) => Math.abs(share - plain) > 0.008 && Math.abs(share - themed) > 0.025),
  ).toEqual([]);
  expect(Math.max(...shares)).toBeGreaterThan(0.1);
});

test("by-row keeps each tile to its rows, and adds whole pipes, enemies and pits", () => {
  const bench = workbench();
  const levels = times(30, () => rowsOf(bench, bench.initialise("by-row")).map((row) => row.slice(1, -1)));
  const rowsWith = (symbol) =>
    [...Array(16).keys()].filter((y) => levels.some((rows) => rows[y].includes(symbol)));
  expect(rowsWith("X")[0]).toBe(1);
  expect(rowsWith("?")).toEqual([3, 4, 5, 6, 7, 8, 9, 10]);
  expect(rowsWith("T")).toEqual([11, 12, 13, 14]);
  expect(rowsWith("|")).toEqual([12, 13, 14]);
  expect([rowsWith("E").at(-1), rowsWith("-").at(-1)]).toEqual([14, 15]);
  expect(
    levels
      .map((rows) => rows[5])
      .join("")
      .split("B").length /
      (30 * 198),
  ).toBeCloseTo(0.11, 1.7);
});
