import { expect, test } from "vitest";
import { INTEGER_BYTES, readInteger, writeInteger } from "../../src/encodings/indirect/integers.js";
import { differences, rowsOf, times, workbench } from "../support.js";

const integersOf = (genome) =>
  times(genome.length / INTEGER_BYTES, (_, i) => readInteger(genome, i * INTEGER_BYTES));

function draw(encoding, pairs) {
  const bench = workbench({ ...encoding, pairs: pairs.length }, "10x9");
  const genome = new Uint8Array(bench.shape.genomeBytes);
  for (const [i, value] of pairs.flat().entries()) writeInteger(genome, i * INTEGER_BYTES, value);
  return rowsOf(bench.decode(genome));
}

const wall = (penetrates, direction, length) => penetrates + 2 * direction + 16 * length;
const [EAST, SOUTH_EAST, SOUTH] = [0, 1, 2];

test("a positive wall stops at another unless it penetrates, and lengths and positions wrap", () => {
  const pairs = [
    [wall(0, EAST, 9), 23],
    [wall(0, SOUTH, 5), 4],
    [wall(1, SOUTH, 15), 96],
    [wall(0, SOUTH_EAST, 3), 50],
  ];
  expect(draw({ name: "maze-positive" }, pairs)).toEqual([
    "....#.#...",
    "....#.#...",
    "...#######",
    "......#...",
    "......#...",
    "#.........",
    ".#........",
    "..#.......",
    "..........",
  ]);
});

test("positive walls are skipped once the grid is full enough", () => {
  const pairs = [0, 10, 20].map((position) => [wall(0, EAST, 5), position]);
  expect(draw({ name: "maze-positive", fill: 0.1 }, pairs).slice(0, 3)).toEqual([
    "#####.....",
    "#####.....",
    "..........",
  ]);
});

test("negative genes dig corridors and rooms between the two end rooms", () => {
  const pairs = [
    [1 + 4 * 13, 41],
    [2 + 4 * 3, 73],
    [3 + 4 * (1 + 4 * 0), 16],
    [0 + 4 * 9, 44],
  ];
  expect(draw({ name: "maze-negative" }, pairs)).toEqual([
    "....######",
    "....##...#",
    "....##...#",
    "....######",
    "#.########",
    "#.####....",
    "#.####....",
    "###.......",
    "######....",
  ]);
});

test("positive mazes start with lengths of 1 to 3", () => {
  const firsts = integersOf(workbench("maze-positive").initialise("short")).filter((_, i) => i % 2 === 0);
  expect(new Set(firsts.map((first) => first >> 4))).toEqual(new Set([1, 2, 3]));
});

test("integers lie below 10,000, or cover a larger grid", () => {
  const largest = (size) => Math.max(...integersOf(workbench("maze-negative", size).initialise("uniform")));
  expect(Math.ceil(largest("30x30") / 1000)).toBe(10);
  expect(Math.ceil(largest("2000x2000") / 400_000)).toBe(10);
});

test("redraw changes one to three integers, and two-point never splits one", () => {
  const bench = workbench("maze-negative");
  const parents = times(2, () => bench.initialise("uniform"));
  const [mother, father] = parents.map(integersOf);
  expect(
    new Set(times(100, () => differences(integersOf(bench.mutate("redraw", parents[0])), mother))),
  ).toEqual(new Set([1, 2, 3]));
  for (const [child] of times(50, () => bench.cross("two-point", ...parents))) {
    expect(integersOf(child).filter((value, i) => value !== mother[i] && value !== father[i])).toEqual([]);
  }
});
