import fc from "fast-check";
import { expect, test } from "vitest";
import { createFastSurvey } from "../../src/survey/fast-survey.js";
import { TALLEST_FOR_BITS } from "../../src/survey/kernel.js";
import { createPlainSurvey } from "../../src/survey/plain-survey.js";
import { anyHero, anyLevel, anySections, EVERY_TILE, levelOf } from "../support.js";

function surveyBy(create, level) {
  const survey = create(level);
  const metrics = {};
  // A survey reuses its memory, so it first gets another level.
  survey({ ...level, tiles: level.tiles.toReversed() }, metrics);
  const columns = survey(level, metrics);
  return { metrics, columns: Object.entries(columns).map(([name, values]) => `${name} ${values}`) };
}

test.each([
  [
    "any tiles",
    fc
      .tuple(anyLevel({ heights: [2, TALLEST_FOR_BITS], highest: EVERY_TILE }), anyHero)
      .map(([level, game]) => ({ ...level, game })),
  ],
  ["the course's tiles", anyLevel({ heights: [2, TALLEST_FOR_BITS] })],
  ["sections", anySections({ hasCast: false })],
  ["sections with the whole cast", anySections({ hasCast: true })],
])("the fast survey is the plain one, on %s", (_, levels) => {
  fc.assert(
    fc.property(levels, (level) => {
      expect(surveyBy(createFastSurvey, level)).toEqual(surveyBy(createPlainSurvey, level));
    }),
    { numRuns: 400 },
  );
});

test("both find what a tall hero reaches only with his head, and only on his way back", () => {
  const rows = [
    "X".repeat(19),
    "",
    "-------ooooo",
    ...new Array(5).fill(""),
    "----------XXX",
    "",
    "",
    "",
    "",
    "m",
    "XXXXXXXX-----XXXXXX",
  ];
  const game = { jumpHeight: 8, jumpSeconds: 0.9, runSpeed: 3.3, heroHeight: 2.05 };
  const level = { ...levelOf(...rows.map((row) => row.padEnd(19, "-"))), game };
  const lost = [createFastSurvey, createPlainSurvey].map(
    (create) => surveyBy(create, level).metrics.unreachableRewards,
  );
  expect(lost).toEqual([0, 0]);
});
