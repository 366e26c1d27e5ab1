import { readLevel } from "@evolevel/core";
import { expect, test } from "vitest";
import { registry } from "../support.js";

test("a domain without formats is read by its legend", () => {
  const { level, domain, warnings } = readLevel(registry, "*_*\n__*\n");
  expect(level).toEqual({ width: 3, height: 2, tiles: Uint8Array.of(1, 0, 1, 0, 0, 1) });
  expect([domain, warnings]).toEqual(["lamps", []]);
});

test("the level is the longest run of rows, and the rest is reported", () => {
  const { level, warnings } = readLevel(registry, "My lamps\n***\n\n  *__\r\n  _*_\r\nscore 2");
  expect([...level.tiles]).toEqual([1, 0, 0, 0, 1, 0]);
  expect(warnings).toEqual(["Skipped 3 lines, from line 1: the level is on lines 4 to 5."]);
});

test.each([
  ["", "It is empty, but should hold a level."],
  ["no lamps here", "It holds no level: no line of it is made of tiles."],
  ["**\n***\n***", "Line 1, column 3: the row is 2 tiles wide, but the others are 3."],
  [
    "***\n *x*",
    `Line 2, column 3 holds "x", which is none of the tiles _ *; say what it means with --legend 'x=NAME'.`,
  ],
])("%j is refused", (text, message) => {
  expect(() => readLevel(registry, text)).toThrow(message);
});

test.each([
  ["double spacing", "******\n\n______\n"],
  ["a caption that is mostly tiles", "*********\n_________\n**!"],
])("a level with %s is read", (_name, text) => {
  expect(readLevel(registry, text).level.height).toBe(2);
});
