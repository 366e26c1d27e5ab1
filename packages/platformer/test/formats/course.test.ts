import fc from "fast-check";
import { expect, test } from "vitest";
import { course } from "../../src/formats/course.js";
import { anyLevel, parse } from "../support.js";

function warningsOf(...rows) {
  const warnings = [];
  course.read(rows.join("\n"), (warning) => warnings.push(warning));
  return warnings;
}

test("any level reads back as it was written", () => {
  fc.assert(
    fc.property(anyLevel(), (level) => {
      expect(parse(course.write(level, () => {}))).toEqual(level);
    }),
  );
});

test("a start or a flag too few or too many is a warning", () => {
  expect(warningsOf("m---v", "XXXXX")).toEqual([]);
  expect(warningsOf("--v-v", "XXXXX")).toEqual(["The level has no start.", "The level has 2 flags."]);
});

test.each([
  ["4x2", "----\nXXXX"],
  ["5x1", "XXXXX"],
  ["10001x2", `${"-".repeat(10_001)}\n`.repeat(2)],
  ["5x257", "-----\n".repeat(257)],
])("a level of %s is refused with the limits", (size, text) => {
  expect(() => parse(text)).toThrow(`The level is ${size} tiles, but must be from 5x2 to 10000x256.`);
});
