import fc from "fast-check";
import { expect, test } from "vitest";
import { createFastSurvey } from "../../src/survey/fast-survey.js";
import { TALLEST_FOR_BITS } from "../../src/survey/kernel.js";
import { createPlainSurvey } from "../../src/survey/plain-survey.js";
import { anyHero, anyLevel, anySections, EVERY_TILE } from "../support.js";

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
