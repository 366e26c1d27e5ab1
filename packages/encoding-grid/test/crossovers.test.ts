import { Tile } from "@evolevel/platformer";
import { expect, test } from "vitest";
import { countOf, filledWith, workbench } from "./support.js";

const bench = workbench("30x10");
const [mother, father] = [Tile.BRICK, Tile.COIN].map((tile) => filledWith(bench, tile));

/** The inner rows of a child, as m for the mother's tiles and f for the father's. */
function originsOf(child) {
  const origins = Array.from(child, (tile) => (tile === Tile.BRICK ? "m" : "f")).join("");
  return origins.match(/.{30}/g).map((row) => row.slice(1, -1));
}

const manyChildren = (choice) => Array.from({ length: 100 }, () => bench.cross(choice, mother, father)[0]);

test.each(["one-point", "two-point", "uniform", "checkerboard"])(
  "%s gives each tile to exactly one child",
  (name) => {
    const [first, second] = bench.cross(name, mother, father);
    expect(first.map((tile, at) => tile + second[at])).toEqual(mother.map((tile, at) => tile + father[at]));
    expect(first).not.toEqual(mother);
  },
);

test.each([
  ["one-point", /^m+f+$/],
  ["two-point", /^m*f+m*$/],
])("%s cuts between whole columns", (name, pattern) => {
  for (const child of manyChildren(name)) {
    expect([...new Set(originsOf(child))]).toEqual([expect.stringMatching(pattern)]);
  }
});

test("one-point can put either parent first", () => {
  const firsts = manyChildren({ name: "one-point", shuffle: true }).map((child) => originsOf(child)[0][0]);
  expect(new Set(firsts)).toEqual(new Set("mf"));
});

test("uniform swaps its share of the tiles", () => {
  const swapped = manyChildren({ name: "uniform", rate: 0.2 }).reduce(
    (sum, child) => sum + countOf(child, Tile.COIN),
    0,
  );
  expect(swapped / (100 * 280)).toBeCloseTo(0.2, 1.7);
});

test("the checkerboard's children are complements", () => {
  const [first, second] = bench.cross("checkerboard", mother, father).map(originsOf);
  expect(first.slice(0, 3)).toEqual(["fm", "mf", "fm"].map((pair) => pair.repeat(14)));
  expect(second.slice(0, 3)).toEqual(["mf", "fm", "mf"].map((pair) => pair.repeat(14)));
});
