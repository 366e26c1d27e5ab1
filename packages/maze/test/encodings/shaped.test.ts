import { measureLevel, registryOf, resolveConfig } from "@evolevel/core";
import { Workbench } from "@evolevel/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import plugin from "../../src/index.js";

const registry = registryOf(plugin);

function mazeOf(size, settings, seed = 1) {
  const bench = new Workbench(registry, { name: "maze-direct", ...settings }, { size, seed });
  const level = bench.decode(bench.mutate("rewire", bench.initialise("spanning-tree")));
  const { width, height, tiles } = level;
  const isOpen = (x, y) => x >= 0 && y >= 0 && x < width && y < height && tiles[y * width + x] === 0;
  const cells = [...tiles.keys()].map((at) => ({ x: at % width, y: Math.floor(at / width) }));
  const open = cells.filter(({ x, y }) => isOpen(x, y));
  const waysOf = ({ x, y }) => isOpen(x - 1, y) + isOpen(x + 1, y) + isOpen(x, y - 1) + isOpen(x, y + 1);
  const ends = [...level.marks.entrance, ...level.marks.exit];
  const isEnd = ({ x, y }) => ends.some((end) => end.x === x && end.y === y);
  return {
    level,
    isOpen,
    cells,
    ends,
    gaps: open.filter(({ x, y }) => x % (width - 1) === 0 || y % (height - 1) === 0),
    deadEnds: open.filter((cell) => waysOf(cell) === 1 && !isEnd(cell)).length,
    loops: open.reduce((sum, cell) => sum + waysOf(cell), 0) / 2 - open.length + 1,
  };
}

const IMAGES = { none: [0, 0], mirror: [1, 0], flip: [0, 1], both: [0, 1], rotation: [1, 1] };
const oddSide = fc.integer({ min: 3, max: 12 }).map((half) => 2 * half + 1);

test("any symmetry, outer wall and share of loops give one connected maze that keeps them", () => {
  const settings = fc.record({
    symmetry: fc.constantFrom(...Object.keys(IMAGES)),
    outerWall: fc.boolean(),
    loops: fc.constantFrom(0, 0.5, 1),
  });
  fc.assert(
    fc.property(oddSide, oddSide, settings, fc.nat(), (width, height, given, seed) => {
      const { level, isOpen, cells, gaps, ends, deadEnds } = mazeOf(`${width}x${height}`, given, seed);
      const [across, down] = IMAGES[given.symmetry];
      expect(
        cells.filter(
          ({ x, y }) => isOpen(x, y) !== isOpen(across ? width - 1 - x : x, down ? height - 1 - y : y),
        ),
      ).toEqual([]);
      expect(measureLevel(plugin.domains.maze, level)).toMatchObject({
        solvability: 1,
        unreachableCells: 0,
        unreachableCheckpoints: 0,
        plains: 0,
      });
      if (given.outerWall) expect(gaps).toEqual(ends);
      if (given.loops === 1) expect(deadEnds).toBe(0);
    }),
    { numRuns: 300 },
  );
});

test("the entrance and the exit may be any cell, at any size", () => {
  const side = fc.integer({ min: 7, max: 16 });
  fc.assert(
    fc.property(side, side, fc.boolean(), fc.nat(), fc.nat(), (width, height, outerWall, across, down) => {
      const entrance = { x: across % width, y: down % height };
      const isCorner = entrance.x % (width - 1) === 0 && entrance.y % (height - 1) === 0;
      fc.pre(!(outerWall && isCorner) && entrance.y < height - 1);
      const { level, ends } = mazeOf(`${width}x${height}`, {
        outerWall,
        entrance: `${entrance.x},${entrance.y}`,
        exit: "bottom",
      });
      expect(ends).toEqual([entrance, { x: (width - 1) >> 1, y: height - 1 }]);
      expect(measureLevel(plugin.domains.maze, level)).toMatchObject({ solvability: 1, unreachableCells: 0 });
    }),
    { numRuns: 300 },
  );
});

test("an entrance anywhere inside keeps the symmetry", () => {
  for (const entrance of ["1,1", "2,3", "3,2", "5,5"]) {
    const { isOpen, cells } = mazeOf("11x9", { symmetry: "mirror", entrance });
    expect(cells.filter(({ x, y }) => isOpen(x, y) !== isOpen(10 - x, y))).toEqual([]);
  }
});

test("loops removes about that share of the dead ends", () => {
  const [none, half] = [0, 0.5].map((loops) => mazeOf("41x41", { outerWall: true, loops }));
  expect(none.loops).toBe(0);
  expect(half.deadEnds / none.deadEnds).toBeCloseTo(0.5, 1);
});

test.each([
  [{ symmetry: "mirror" }, "needs an odd width and height, such as 11x9"],
  [{ entrance: "10,0" }, "the maze's cells go from 0,0 to 9,8"],
  [{ exit: "north" }, 'exit is "north", but must be a cell such as "0,5", or one of top-left'],
  [{ outerWall: true, exit: "0,0" }, "a corner of the outer wall"],
  [{ exit: "top-left" }, "both at 0,0"],
])("%j is refused", (settings, message) => {
  expect(() => resolveConfig(registry, { preset: "maze", size: "10x9", encoding: settings })).toThrow(
    message,
  );
});
