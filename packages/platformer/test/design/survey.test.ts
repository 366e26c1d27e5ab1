import fc from "fast-check";
import { expect, test } from "vitest";
import { TALLEST_FOR_BITS } from "../../src/reach/fast-reach.js";
import { createFastSurvey } from "../../src/survey/fast-survey.js";
import { createPlainSurvey } from "../../src/survey/plain-survey.js";
import { createColumns } from "../../src/survey/survey.js";
import { anyHero, anyLevel, anySections, levelOf } from "../support.js";

function surveyBy(create, level) {
  const survey = create(level);
  const [columns, metrics] = [createColumns(level), {}];
  // A survey reuses its memory, so it first gets another level.
  survey({ ...level, tiles: level.tiles.toReversed() }, columns, metrics);
  survey(level, columns, metrics);
  return { metrics, columns: Object.entries(columns).map(([name, values]) => `${name} ${values}`) };
}

test.each([
  [
    "any tiles",
    fc
      .tuple(anyLevel({ heights: [2, TALLEST_FOR_BITS] }), anyHero)
      .map(([level, game]) => ({ ...level, game })),
  ],
  ["sections", anySections({ hasCast: false })],
])("the fast survey is the plain one, on %s", (_, levels) => {
  fc.assert(
    fc.property(levels, (level) => {
      expect(surveyBy(createFastSurvey, level)).toEqual(surveyBy(createPlainSurvey, level));
    }),
    { numRuns: 400 },
  );
});

test("the fast survey declines a level with other tiles", () => {
  const level = levelOf("m-^-v", "XXXXX");
  expect(createFastSurvey(level)(level, createColumns(level), {})).toBe(false);
});
