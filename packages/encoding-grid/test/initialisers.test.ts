import { Tile } from "@evolevel/platformer";
import { expect, test } from "vitest";
import { countOf, workbench } from "./support.js";

test("sparse levels are mostly empty, over whole ground", () => {
  const genome = workbench().initialise("sparse");
  expect(countOf(genome.subarray(3000), Tile.SOLID)).toBe(200);
  expect(countOf(genome, Tile.EMPTY) / 3000).toBeCloseTo(0.92, 1);
});
