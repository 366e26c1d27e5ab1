import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectedCases } from "../../../../test/support/reference-data.js";
import { fitnessFunctions } from "../../src/fitness-functions.js";
import { createMeter, METRICS } from "../../src/metrics/meter.js";
import { anyMaze, mazeOf, measure, rowsOf } from "../support.js";
import { bruteForce } from "./brute-force.js";

test("the forty fixtures have their expected metrics", () => {
  const cases = expectedCases(fileURLToPath(new URL("../fixtures/mazes", import.meta.url)));
  expect(cases).toHaveLength(40);
  for (const { file, text, expected } of cases) expect(measure(mazeOf(text)), file).toMatchObject(expected);
});

test("the tuned pass equals a brute force from the definitions", () => {
  fc.assert(
    fc.property(anyMaze(), (level) => {
      expect(measure(level)).toMatchObject(bruteForce(rowsOf(level), level.marks));
    }),
    { numRuns: 600 },
  );
});

test("each metric is the same when it is the only one wanted, and after another maze", () => {
  fc.assert(
    fc.property(anyMaze({ longestSide: 20 }), (level) => {
      const all = measure(level);
      for (const name of Object.keys(METRICS)) {
        const meter = createMeter(level, new Set([name]));
        const metrics = {};
        meter({ ...level, tiles: level.tiles.toReversed() }, metrics);
        meter(level, metrics);
        expect(metrics[name], name).toBe(all[name]);
      }
    }),
    { numRuns: 300 },
  );
});

test("false turns are the long passages that leave the solution", () => {
  const level = mazeOf(
    ".........",
    ".#.###.#.",
    ".#...#.#.",
    ".###.###.",
    ".#...#...",
    ".#.###.#.",
    ".#####.#.",
  );
  // They are 6, 9, 2 and 4 moves deep.
  expect(measure(level)).toMatchObject({ exitPath: 14, falseTurns: 2, falseTurnLure: 1 + 2, plains: 0 });
});

test("plains and the gap to the exit are counted", () => {
  expect(measure(mazeOf("...#.", "...#.", "####."))).toMatchObject({
    plains: 2,
    exitGap: 3,
    unreachableCells: 3,
  });
});

test("a fitness function is 0 without a way out or with fewer than k members", () => {
  const score = (k, metrics) =>
    fitnessFunctions.culDeSacCount.create({ k }).score({ culDeSacCount: 7, ...metrics });
  const solved = { solvability: 1, exitMembers: 2 };
  expect([score(0, { solvability: 0 }), score(2, solved), score(3, solved)]).toEqual([0, 7, 0]);
  expect(fitnessFunctions.exitPath.create({ k: 0 }).metrics).toEqual(["exitPath", "solvability"]);
});
