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

/** For how many ticks each run of keys but the last is held. */
const holdsOf = (solution) => solution.match(/\d+/g).slice(0, -1).map(Number);

test.each([
  ["a wall of four", wall(4)],
  ["a pit of eight", pit(8)],
  ["a pit, for a hero with a quick jump", { ...pit(3), game: { jumpSeconds: 0.15 } }],
])("a quick look solves %s with keys that are held for 250 ms", (_name, level) => {
  const { solution, isTooFast } = referee.solve(level, 0.01);
  expect(Math.min(...holdsOf(solution))).toBeGreaterThanOrEqual(6);
  expect(isTooFast).toBeUndefined();
});

test("a level that only fast keys win is still beaten, and says so", () => {
  // A jump that is held for 250 ms ends in the spikes above.
  const row = (middle, rest = "-") => `${rest.repeat(6)}${middle}${rest.repeat(6)}`;
  const roof = "^".repeat(14);
  const level = levelOf(roof, row("--"), row("--"), row("--"), "m-----^^-----v", row("XX", "X"));
  const { verdict, solution, isTooFast } = referee.solve(level, 1);
  expect({ verdict, isTooFast }).toEqual({ verdict: "beaten", isTooFast: true });
  expect(Math.min(...holdsOf(solution))).toBeLessThan(6);
});
