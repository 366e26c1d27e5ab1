import { Tile } from "@evolevel/platformer";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGenome } from "../../../test/support/keeping.js";
import { grid } from "../src/encoding.js";
import { blankWith, workbench } from "./support.js";

const bench = workbench("24x11");

function encode(tiles) {
  const genome = new Uint8Array(bench.shape.genomeBytes);
  grid.create({}, bench.shape).encode({ ...bench.shape, tiles }, genome);
  return genome;
}

test("any level that the encoding made is decoded from its genome as it was", () => {
  fc.assert(
    fc.property(anyGenome(bench, grid), (genome) => {
      const { tiles } = bench.decode(genome);
      expect(bench.decode(encode(tiles)).tiles.join()).toBe(tiles.join());
    }),
  );
});

test("what the encoding cannot hold is dropped, and the level given is left alone", () => {
  const tiles = blankWith(bench, "--m-E--v", "-?-----f", "XXBXXXXX");
  expect(encode(tiles)).toEqual(blankWith(bench, "-?", "XX"));
  expect(tiles).toEqual(blankWith(bench, "--m-E--v", "-?-----f", "XXBXXXXX"));
});

test("the genome of any tiles is fit for every operator", () => {
  const length = bench.shape.genomeBytes;
  const anyTiles = fc.uint8Array({ minLength: length, maxLength: length, max: Tile.FLAG_POLE });
  fc.assert(
    fc.property(anyTiles, (tiles) => {
      const genome = encode(tiles);
      const children = [
        ...Object.keys(grid.mutations).map((name) => bench.mutate(name, genome)),
        ...Object.keys(grid.crossovers).flatMap((name) =>
          bench.cross(name, genome, bench.initialise("blank")),
        ),
      ];
      // The invariant holds of the genomes themselves, before the repair that ends decoding.
      const hasBlankEnds = grid.invariants["the start and the flag are those of the blank level"];
      expect(children.filter((child) => !hasBlankEnds({ ...bench.shape, tiles: child }))).toEqual([]);
    }),
    { numRuns: 30 },
  );
});
