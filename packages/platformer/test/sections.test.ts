import fc from "fast-check";
import { expect, test } from "vitest";
import { createDesignMeter } from "../src/design/design-metrics.js";
import { REPAIRED_LEVEL, SOUND_LEVEL } from "../src/invariants.js";
import { kindOf } from "../src/level-kind.js";
import { anySections, levelOf } from "./support.js";

const INVARIANTS = Object.entries({ ...SOUND_LEVEL, ...REPAIRED_LEVEL });

test("any sections, with the whole cast and for any hero, keep every invariant", () => {
  fc.assert(
    fc.property(anySections({ hasCast: true }), (level) => {
      expect(INVARIANTS.filter(([, holds]) => !holds(level)).map(([name]) => name)).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test("without the cast they keep to the course's twelve tiles", () => {
  fc.assert(fc.property(anySections({ hasCast: false }), ({ tiles }) => Math.max(...tiles) < 12));
});

test("nine in ten random rows of sections can be got through, before any search", () => {
  const shortfalls = fc.sample(anySections({ hasCast: false, heroes: fc.constant({}) }), 200).map((level) => {
    const metrics = {};
    createDesignMeter(level)(level, metrics);
    return metrics.playShortfall;
  });
  expect(shortfalls.filter((columns) => columns === 0).length).toBeGreaterThanOrEqual(180);
});

test.each([
  ["ground", "----------", "----------", "XXXX--XXXX"],
  ["cave", "-BBBBBBBB-", "----------", "XXXXXXXXXX"],
  ["castle", "-XXXXXXXX-", "----------", "XXXXXXXXXX"],
  ["treetops", "----------", "---XXXXX--", "XX------XX"],
  ["ground", "----------", "---B-?-B--", "XX------XX"],
])("a level is told to be %s from its tiles", (kind, ...rows) => {
  expect(kindOf(levelOf(...rows))).toBe(kind);
});
