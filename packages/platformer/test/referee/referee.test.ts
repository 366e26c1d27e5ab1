import fc from "fast-check";
import { expect, test } from "vitest";
import { expectedCases, referencePath } from "../../../../test/support/reference-data.js";
import { referee } from "../../src/referee/referee.js";
import { anyLevel, levelOf, parse } from "../support.js";

const RUN_UP = "-".repeat(12);
const wall = (height) =>
  levelOf(...new Array(height - 1).fill(`-${RUN_UP}X-----`), `m${RUN_UP}X----v`, "X".repeat(19));
const pit = (width) =>
  levelOf(`m${RUN_UP}${"-".repeat(width)}--v`, `${"X".repeat(13)}${"-".repeat(width)}XXX`);

test.each([
  ["a wall of four", wall(4), "beaten"],
  ["a wall of five", wall(5), "no route"],
  ["a pit of eight", pit(8), "beaten"],
  ["a pit of fourteen", pit(14), "no route"],
  [
    "a low tunnel",
    levelOf(...new Array(6).fill("--XXXXXXXXXX--"), "m------------v", "X".repeat(14)),
    "beaten",
  ],

  [
    "a way that first leads back",
    levelOf(
      "--------X--",
      "---XXX--X--",
      "--------X--",
      "X-------X--",
      "X-------X--",
      "X-------X--",
      "X-----m-X-v",
      "X".repeat(11),
    ),
    "beaten",
  ],
])("the verdict on %s", (_name, level, verdict) => {
  expect(referee.solve(level, 1).verdict).toBe(verdict);
});

test("it says how far it got, and that it does not know when its effort runs out", () => {
  expect(referee.solve(wall(5), 1).progress).toBeCloseTo(0.7, 1);
  expect(referee.solve(wall(5), 0.0001).verdict).toBe("unknown");
});

test("every solution wins when played back, and not without its last tick", () => {
  let beaten = 0;
  fc.assert(
    fc.property(anyLevel(), (level) => {
      const { solution } = referee.solve(level, 0.01);
      if (solution === undefined) return;
      beaten++;
      expect(referee.replay(level, solution)).toBe(true);
      expect(
        referee.replay(
          level,
          solution.replace(/\d+$/, (ticks) => ticks - 1),
        ),
      ).toBe(false);
    }),
  );
  expect(beaten).toBeGreaterThan(30);
});

test("it agrees with the Mario AI Framework on at least 39 of the 41 course levels", (context) => {
  const cases = expectedCases(referencePath(context, "levels/course")).filter(
    ({ expected }) => expected.engine,
  );
  const agreed = cases.filter(
    ({ text, expected }) => referee.solve(parse(text), 1).verdict === expected.engine,
  );
  expect(cases).toHaveLength(41);
  expect(agreed.length).toBeGreaterThanOrEqual(39);
});

test("a search says that it is alive as it goes", () => {
  let signs = 0;
  referee.solve(wall(5), 1, () => signs++);
  expect(signs).toBeGreaterThan(100);
});
