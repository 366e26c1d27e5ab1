import fc from "fast-check";
import { expect, test } from "vitest";
import { anyRanges, changedTiles, keptBut, redone } from "../../../../test/support/keeping.js";
import { drawBlank } from "../../src/blank.js";
import { platformer } from "../../src/domain.js";
import { repair } from "../../src/repair.js";
import { isEnd } from "../../src/tile-roles.js";
import { FLAG_POLE, FLAG_TOP, PIPE_SHAFT, START } from "../../src/tiles.js";
import { anyLevel, EVERY_TILE, levelOf, rowsOf } from "../support.js";

const SIZE = { width: 20, height: 11 };
const unsound = anyLevel({ widths: [20, 20], heights: [11, 11], highest: EVERY_TILE });

/** Random tiles seldom make a tall pipe, so each pipe is stretched upward first. */
const sound = unsound.map((level) => {
  for (let at = SIZE.width; at < level.tiles.length; at++) {
    if (level.tiles[at] === PIPE_SHAFT) level.tiles[at - SIZE.width] = PIPE_SHAFT;
  }
  repair(level);
  return level;
});

const broken = (level) =>
  Object.keys(platformer.invariants).filter((name) => !platformer.invariants[name](level));
const endsOf = ({ tiles }) => [...tiles.entries()].filter(([, tile]) => isEnd(tile));

function blank() {
  const level = { ...SIZE, tiles: new Uint8Array(SIZE.width * SIZE.height) };
  drawBlank(level);
  return level;
}

const redo = (own, generated, ...ranges) =>
  rowsOf(redone(platformer, keptBut(levelOf(...own), ...ranges), levelOf(...generated)));

test("for any ranges, the kept tiles stay, the level is sound, and its start and flag are the file's", () => {
  fc.assert(
    fc.property(sound, sound, anyRanges(SIZE), (own, generated, ranges) => {
      const kept = keptBut(own, ...ranges);
      const level = redone(platformer, kept, generated);
      expect(changedTiles(kept, level)).toEqual([]);
      expect(broken(level)).toEqual([]);
      expect(endsOf(level)).toEqual(endsOf(own));
    }),
    { numRuns: 1000 },
  );
});

test("the kept tiles of an unsound file stay too, and a second repair changes nothing", () => {
  fc.assert(
    fc.property(unsound, sound, anyRanges(SIZE), (own, generated, ranges) => {
      const kept = keptBut(own, ...ranges);
      const level = redone(platformer, kept, generated);
      expect(changedTiles(kept, level)).toEqual([]);
      expect(redone(platformer, kept, level).tiles.join()).toBe(level.tiles.join());
    }),
    { numRuns: 300 },
  );
});

test("a kept pipe gets the rest of itself, and the room and ground for its right half", () => {
  const own = ["-T----", "-|----", "-|----", "XXXXXX"];
  const generated = ["BBBBBB", "BBBBBB", "BBBBBB", "------"];
  expect(redo(own, generated, [2, 5], [0, 1, 0, 0], [0, 1, 2, 3])).toEqual([
    "BT-BBB",
    "-|-BBB",
    "B|-BBB",
    "-XX---",
  ]);
});

test("a kept enemy and a kept shaft get what the file lacks", () => {
  const sky = ["------", "------", "------"];
  expect(redo(["------", "E-|o--", "------"], sky, [0, 5, 0, 0], [0, 5, 2, 2], [3, 5])).toEqual([
    "--T---",
    "E-|---",
    "X-X---",
  ]);
});

test("a free pipe is capped under kept rows, and goes if it lacks a base or would cover a kept tile", () => {
  const own = ["----------", "----------", "----------", "XX--XXXXXX"];
  const generated = ["T-T---T---", "|-|---|---", "|-|E--|---", "XXXXXXXXXX"];
  expect(redo(own, generated, [0, 6, 1, 2])).toEqual([
    "----------",
    "T---------",
    "|---------",
    "XX--XXXXXX",
  ]);
});

test("the file's start and flag stay where they are, on their footing, and the generated ones go", () => {
  const own = ["-----v--", "--m--f--", "--X--f--", "XXXXXXXX"];
  const generated = ["-------v", "-------f", "m------X", "X------X"];
  expect(redo(own, generated, [0, 7])).toEqual(["-----v--", "--m--f--", "--X--f--", "X-X--X-X"]);
});

test.each([
  ["both, if all is free", [0, 19], [1, 1, 6]],
  ["both, if only the ground is kept", [0, 19, 0, 9], [1, 1, 6]],
  ["the flag, if the opening is kept", [5, 19], [0, 1, 6]],
  ["no part of a flag that the seam cuts", [0, 19, 0, 4], [0, 0, 0]],
])("a file with no start or flag gets %s", (_name, range, counts) => {
  const own = { ...SIZE, tiles: blank().tiles.map((_, at) => Number(at >= 200)) };
  const { tiles } = redone(platformer, keptBut(own, range), blank());
  expect([START, FLAG_TOP, FLAG_POLE].map((end) => tiles.filter((tile) => tile === end).length)).toEqual(
    counts,
  );
});
