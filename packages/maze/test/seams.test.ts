import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGenome, anyRanges, changedTiles, keptBut, redone } from "../../../test/support/keeping.js";
import { maze } from "../src/domain.js";
import { canPass, isChromatic, OPEN, WALL } from "../src/tiles.js";
import { anyMaze, mazeOf, measure, registry, rowsOf, workbench } from "./support.js";

function neighboursOf({ width, tiles }, at) {
  const beside = [at - 1, at + 1].filter((other) => Math.floor(other / width) === Math.floor(at / width));
  return [...beside, at - width, at + width].filter((other) => other >= 0 && other < tiles.length);
}

function reachable(level, canEnter) {
  const [{ x, y }] = level.marks.entrance;
  const cells = new Set([y * level.width + x].filter(canEnter));
  for (const at of cells) for (const next of neighboursOf(level, at)) if (canEnter(next)) cells.add(next);
  return [...cells];
}

function expectSoundSeams(kept, level) {
  const own = kept.level;
  expect(changedTiles(kept, level)).toEqual([]);
  const shutDoorways = [...own.tiles.keys()].filter(
    (at) =>
      kept.isKept[at] &&
      neighboursOf(own, at).some(
        (next) => canPass(own.tiles[at], own.tiles[next]) && !canPass(level.tiles[at], level.tiles[next]),
      ),
  );
  expect(shutDoorways).toEqual([]);
  if (measure(own).solvability) expect(measure(level).solvability).toBe(1);
  if (isChromatic(own)) return;

  const marks = Object.values(own.marks).flatMap((points) => points.map(({ x, y }) => y * own.width + x));
  expect(marks.filter((at) => !kept.isKept[at] && level.tiles[at] === WALL)).toEqual([]);
  const isOpen = (at) => level.tiles[at] === OPEN;
  const joinable = reachable(level, (at) => isOpen(at) || !kept.isKept[at]).filter(isOpen);
  expect(reachable(level, isOpen)).toHaveLength(joinable.length);
}

test("for any maze and ranges, kept cells stay, doorways stay open, and all that can be joined is", () => {
  const cases = anyMaze().chain((own) => {
    const { length } = own.tiles;
    const [min, max] = isChromatic(own) ? [2, 7] : [0, 1];
    return fc.tuple(
      fc.constant(own),
      fc.uint8Array({ minLength: length, maxLength: length, min, max }),
      anyRanges(own),
    );
  });
  fc.assert(
    fc.property(cases, ([own, tiles, ranges]) => {
      const kept = keptBut(own, ...ranges);
      const generated = { width: own.width, height: own.height, tiles };
      const repairSeams = maze.createSeamRepair(kept);
      redone(maze, kept, { ...generated, tiles: tiles.toReversed() }, repairSeams);
      const level = redone(maze, kept, generated, repairSeams);
      expectSoundSeams(kept, level);
      expect(level.tiles.join()).toBe(redone(maze, kept, generated).tiles.join());
    }),
    { numRuns: 600 },
  );
});

test.each(registry.encodings.names)(
  "the seams of %s are sound, and its mazes hold only its tiles",
  (name) => {
    const encoding = registry.encodings.get(name);
    const bench = workbench(name, "13x11");
    const made = anyGenome(bench, encoding).map((genome) => bench.decode(genome));
    fc.assert(
      fc.property(made, made, anyRanges(bench.shape), (own, generated, ranges) => {
        const kept = keptBut(own, ...ranges);
        const level = redone(maze, kept, generated);
        expectSoundSeams(kept, level);
        expect(level.tiles.every((tile) => encoding.tiles.includes(tile))).toBe(true);
      }),
      { numRuns: 40 },
    );
  },
);

test("a tunnel is dug where the free wall is thinnest", () => {
  const kept = keptBut(mazeOf(".#####.", ".#####.", ".#####."), [1, 5]);
  const level = redone(maze, kept, mazeOf("#######", "#..#..#", "#######"));
  expect(rowsOf(level)).toEqual([".#####.", ".......", ".#####."]);
});

test("the wall of a kept corridor gets no new holes", () => {
  const kept = keptBut(mazeOf(".#...", ".#.#.", "...#."), [1, 4]);
  const level = redone(maze, kept, mazeOf(".....", ".#.##", ".#..."));
  expect(rowsOf(level)).toEqual([".#...", ".#.##", "....."]);
});

test("colours are painted only on a maze that needs it, along a short route and not the user's", () => {
  const own = mazeOf("RVRRRVR", "RVRVRVR", "RRRVRRR");
  const kept = keptBut(own, [1, 5]);
  expect(measure(redone(maze, kept, own)).exitPath).toBe(12);
  expect(measure(redone(maze, kept, mazeOf("VVVVVVV", "VVVVVVV", "VVVVVVV"))).exitPath).toBe(8);
});

test("a route steps through the colours between two kept sides", () => {
  const own = mazeOf("RGGGGV", "RGGGGV");
  expect(measure(redone(maze, keptBut(own, [1, 4]), own)).solvability).toBe(1);
});

test("kept plains and kept sealed rooms are not counted, and free ones are", () => {
  const level = mazeOf("...#.#...#.", "...#.#...#.", ".#####.####", "...........");
  const measureKept = (...ranges) => {
    const metrics = {};
    maze.createMeter(
      level,
      new Set(["plains", "unreachableCells"]),
      keptBut(level, ...ranges),
    )(level, metrics);
    return metrics;
  };
  expect(measure(level)).toMatchObject({ plains: 4, unreachableCells: 4 });
  expect(measureKept([5, 10])).toMatchObject({ plains: 2, unreachableCells: 2 });
  expect(measureKept([5, 5])).toMatchObject({ plains: 0, unreachableCells: 0 });
});
