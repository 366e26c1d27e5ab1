import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyGenome } from "../../../../test/support/keeping.js";
import { registry, workbench } from "../support.js";

describe.each(["maze-direct", "maze-chromatic"])("%s", (name) => {
  const encoding = registry.encodings.get(name);
  const bench = workbench(name, "9x8");
  const length = bench.shape.genomeBytes;

  test("encodes any maze of its tiles exactly, as a genome that every operator keeps valid", () => {
    const anyTiles = fc.array(fc.constantFrom(...encoding.tiles), { minLength: length, maxLength: length });
    const made = anyGenome(bench, encoding).map((genome) => [...bench.decode(genome).tiles]);
    fc.assert(
      fc.property(fc.oneof(anyTiles, made), (tiles) => {
        const genome = new Uint8Array(length);
        encoding
          .create(bench.shape.encoding, bench.shape)
          .encode({ ...bench.shape, tiles: Uint8Array.from(tiles) }, genome);
        expect([...bench.decode(genome).tiles]).toEqual(tiles);
        const children = [
          ...Object.keys(encoding.mutations).map((mutation) => bench.mutate(mutation, genome)),
          ...Object.keys(encoding.crossovers).flatMap((crossover) =>
            bench.cross(crossover, genome, genome.toReversed()),
          ),
        ];
        for (const child of children) {
          expect(bench.decode(child).tiles.every((tile) => encoding.tiles.includes(tile))).toBe(true);
        }
      }),
      { numRuns: 40 },
    );
  });
});
