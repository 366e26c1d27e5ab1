import fc from "fast-check";
import { expect, test } from "vitest";
import { drawBlank } from "../src/blank.js";
import { REPAIRED_LEVEL, SOUND_LEVEL } from "../src/invariants.js";
import { repair } from "../src/repair.js";
import { anyLevel, EVERY_TILE, levelOf, rowsOf } from "./support.js";

const INVARIANTS = { ...SOUND_LEVEL, ...REPAIRED_LEVEL };
const generated = anyLevel({ widths: [16, 50], heights: [10, 20], highest: EVERY_TILE });
const broken = (level) => Object.keys(INVARIANTS).filter((name) => !INVARIANTS[name](level));

function repaired(level) {
  const copy = structuredClone(level);
  repair(copy);
  return copy;
}

/** The blank level of 16x10, with its lowest rows drawn over from column 1. */
function blankWith(...rows) {
  const level = { width: 16, height: 10, tiles: new Uint8Array(160) };
  drawBlank(level);
  const drawn = [...new Array(10 - rows.length).fill(""), ...rows];
  return levelOf(...rowsOf(level).map((row, y) => row[0] + drawn[y] + row.slice(1 + drawn[y].length)));
}

test("the blank level is that of the course", () => {
  expect(rowsOf(blankWith()).map((row) => row[0] + row[7] + row[15])).toEqual([
    "---",
    "--v",
    "--f",
    "--f",
    "--f",
    "--f",
    "--f",
    "--f",
    "m-X",
    "XXX",
  ]);
});

test("any level keeps every invariant once repaired", () => {
  fc.assert(
    fc.property(generated, (level) => {
      expect(broken(repaired(level))).toEqual([]);
    }),
    { numRuns: 500 },
  );
});

test("a second repair changes nothing", () => {
  fc.assert(
    fc.property(generated, (level) => {
      expect(repaired(repaired(level))).toEqual(repaired(level));
    }),
  );
});

test("sound pipes and enemies stay, and a pipe without its top gets one", () => {
  expect(rowsOf(repaired(blankWith("E-----T---", "T--|B-B-E-", "|--|o---M-", "XXXXXXXXXX")))).toEqual(
    rowsOf(blankWith("E-----T---", "T--T--B-E-", "|--|----M-", "XXXXXXXXXX")),
  );
});

test.each([
  ["a pipe stands on a solid tile", ["T", "-", "X"]],
  ["a pipe stands on a solid tile", ["T", "T", "X"]],
  ["a pipe has its top", ["|", "X"]],
  ["the tiles to the right of a pipe are empty", ["To", "XX"]],
  ["the start and the flag are those of the blank level", ["-m", "XX"]],
  ["the bottom row is ground and gaps", ["B"]],
  ["an enemy stands on something", ["E", "-"]],
  ["an enemy stands on something", ["y", "-"]],
  ["a pipe stands on a solid tile", ["P", "=", "X"]],
  ["a cannon stands on a solid tile", ["N", "-"]],
  ["a cannon stands on a solid tile", ["N", "N", "X"]],
  ["a cannon has its muzzle", ["n", "X"]],
  ["spikes stand on a solid tile", ["^", "=", "X"]],
])('"%s" notices its offender', (name, rows) => {
  expect(broken(blankWith(...rows))).toEqual([name]);
});
