import { createJoinRegions } from "@evolevel/toolkit/grid";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PackedAutomaton } from "../../src/encodings/automaton/packed-automaton.js";
import { IS_SOLID } from "../../src/tiles.js";
import { mazeOf, rowsOf, times, workbench } from "../support.js";

function stepCellByCell(tiles, { width, height }, rule) {
  const wallAt = (x, y) => (x < 0 || y < 0 || x >= width || y >= height ? 1 : tiles[y * width + x]);
  return tiles.map((tile, at) => {
    let walls = -tile;
    for (const dy of [-1, 0, 1])
      for (const dx of [-1, 0, 1]) walls += wallAt((at % width) + dx, Math.floor(at / width) + dy);
    return tile ? 1 - rule[9 + walls] : rule[walls];
  });
}

const bits = (length) => fc.uint8Array({ minLength: length, maxLength: length, max: 1 });

test("the packed automaton equals a cell-by-cell one, across word boundaries too", () => {
  const width = fc.oneof(fc.integer({ min: 1, max: 70 }), fc.constantFrom(31, 32, 33, 64));
  const grids = fc
    .record({ width, height: fc.integer({ min: 1, max: 8 }) })
    .chain((size) => fc.tuple(fc.constant(size), bits(size.width * size.height)));
  fc.assert(
    fc.property(grids, bits(18), fc.nat(12), ([size, start], rule, steps) => {
      const machine = new PackedAutomaton(size);
      machine.run(start.toReversed(), rule.toReversed(), 0, 3);
      const packed = start.slice();
      machine.run(packed, rule, 0, steps);
      expect(packed).toEqual(times(steps).reduce((tiles) => stepCellByCell(tiles, size, rule), start));
    }),
    { numRuns: 300 },
  );
});

test("regions are joined where they are nearest", () => {
  const level = mazeOf(".#####.", ".####..", ".#...##", "####.##", "####.#.");
  const before = level.tiles.slice();
  createJoinRegions(level, IS_SOLID)(level.tiles);
  expect(before.filter((tile, at) => tile !== level.tiles[at])).toHaveLength(3);
  expect([rowsOf(level)[2].slice(0, 3), rowsOf(level)[4]]).toEqual(["...", "####..."]);
});

test("the genome is 418 bits at 20x20, or the 18 rule bits alone", () => {
  const bytes = (rulesOnly) => workbench({ name: "maze-automaton", rulesOnly }, "20x20").shape.genomeBytes;
  expect([bytes(false), bytes(true)]).toEqual([418, 18]);
});

test("rotate moves bits and loses none", () => {
  const bench = workbench("maze-automaton", "20x20");
  const genome = bench.initialise("random");
  const children = times(50, () => bench.mutate("rotate", genome));
  for (const child of children) expect(child.toSorted()).toEqual(genome.toSorted());
  expect(new Set(children.map(String)).size).toBeGreaterThan(45);
});
