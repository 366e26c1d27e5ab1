import { expect, test } from "vitest";
import { genomeOf, rowsOf, workbench } from "./support.js";

const bench = workbench("30x10");

test("each kind draws its shape, clipped and repaired", () => {
  const genome = genomeOf(bench, [
    ["hole", 2, 3],
    ["enemy", 3],
    ["enemy", 6],
    ["platform", 5, 3, 4, 2],
    ["questionBlock", 6, 4, 1],
    ["coin", 6, 2],
    ["block", 9, 6, 0],
    ["stairs", 11, 3, 1],
    ["stairs", 15, 2, 0],
    ["pipe", 19, 3],
    ["coin", 20, 7],
    ["hole", 22, 1],
    ["pipe", 22, 2],
    ["platform", 26, 8, 3, 0],
  ]);
  expect(rowsOf(bench.decode(genome))).toEqual([
    "------------------------------",
    "-----------------------------v",
    "------o----------------------f",
    "--------------------------???f",
    "-----BMB---------------------f",
    "-----------------------------f",
    "---------X---X-----T---------f",
    "------------XX-X---|---------f",
    "m-----E----XXX-XX--|---------X",
    "XX---XXXXXXXXXXXXXXXXX-XXXXXXX",
  ]);
  expect(bench.measure(genome)).toMatchObject({ holeCount: 2, stairsCount: 2, blockCount: 1, pipeCount: 2 });
});

test("the capacity scales with the width", () => {
  const capacity = (size) => workbench(size).shape.genomeBytes / 8 - 1;
  expect(["100x16", "200x16", "10000x16"].map(capacity)).toEqual([128, 256, 12_800]);
});
