import { readLevel } from "@evolevel/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { maze } from "../../src/domain.js";
import { anyMaze, mazeOf, registry, rowsOf, times } from "../support.js";

test.each([
  ["maze", fc.boolean()],
  ["binary", fc.constant(false)],
  ["ascii", fc.constant(false)],
])("any maze is detected and read back from the %s format", (name, colours) => {
  fc.assert(
    fc.property(anyMaze({ colours }), (level) => {
      expect(readLevel(registry, maze.formats[name].write(level))).toMatchObject({ level, warnings: [] });
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["commas", ["0,1,0", "0,0,0"]],
  ["a JSON array", ["[[0, 1, 0],", " [0, 0, 0]]"]],
  ["a space after every cell", [". # .", ". . ."]],
  ["a title", ["My maze", ".#.", "..."]],
])("a maze with %s is read", (_name, rows) => {
  expect(mazeOf(...rows)).toEqual(mazeOf(".#.", "..."));
});

test("the ASCII form gives its ends, and its solution is open floor", () => {
  const level = mazeOf("  #S###", "  #++ #", "  ##+E ", "  #####");
  expect(rowsOf(level)).toEqual(["#.###", "#...#", "##...", "#####"]);
  expect(level.marks).toMatchObject({ entrance: [{ x: 1, y: 0 }], exit: [{ x: 3, y: 2 }] });
});

test.each([
  [["..", "..", "", "exit: 2,0"], 'Line 4 holds "2,0", but a cell is x,y from 0,0 to 1,1.'],
  [["..", "..", "", "exit: 0,1 1,0"], "Line 4 makes 2 cells, but a maze has exactly one exit."],
  [
    ["..", "..", `checkpoints: ${"0,0 ".repeat(33)}`],
    "Line 3 makes 33 cells, but a maze has at most 32 checkpoints.",
  ],
  [["..", ".R"], "Line 2, column 2 mixes colours with # and ., but a maze is made of one or the other."],

  [["#S#", "#S#"], "Line 2, column 2 holds a second entrance."],
  [times(2001, () => ".."), "The maze is 2x2001 cells, but must be from 2x2 to 2000x2000."],
])("a faulty maze is refused (case %#)", (rows, message) => {
  expect(() => mazeOf(...rows)).toThrow(message);
});

test.each([
  ["sky above ground", [".".repeat(20), ".S................E.", "XXXXX..........XXXXX"], "sky above ground"],
  ["a sky of spaces", [" ".repeat(20), " S                E ", "#####          #####"], "sky above ground"],
  ["a barrier of plus signs", ["#######", "#S +  #", "#  + E#", "#######"], "Read + as a path"],
  ["a lone plus sign", ["#####", "#S+E#", "#####"], "Read + as a path"],
  ["letters among digits", ["S,1,0,0", "0,1,1,0", "0,0,1,E"], "Took 1 for a wall"],
])("the guess in a maze with %s is said", (_name, rows, warning) => {
  expect(readLevel(registry, rows.join("\n")).warnings.join()).toContain(warning);
});
