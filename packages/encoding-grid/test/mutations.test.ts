import { Tile } from "@evolevel/platformer";
import { expect, test } from "vitest";
import { SPARSE_WEIGHTS } from "../src/tile-weights.js";
import { countOf, filledWith, workbench } from "./support.js";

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
