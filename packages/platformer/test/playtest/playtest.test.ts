import fc from "fast-check";
import { expect, test } from "vitest";
import { Stream } from "../../../core/src/common/stream.js";
import { referee } from "../../src/referee/referee.js";
import { anyHero, anyLevel, EVERY_TILE, levelOf } from "../support.js";

const TRIES = 400;
const playtest = (level, seed = 1, tries = TRIES) =>
  referee.playtest(level, tries, new Stream().open({ seed, island: 0, generation: 0 }, 0));

/** A level of ground and pits, whose widths take turns. */
function course(...widths) {
  const floor = widths.map((width, place) => (place % 2 ? "-" : "X").repeat(width)).join("");
  return levelOf(`m${"-".repeat(floor.length - 2)}v`, floor);
}
const withPits = (count) => course(...new Array(count).fill([Math.floor(170 / count) - 3, 3]).flat(), 30);

test("any hero always wins a flat, empty level, whose difficulty is 0", () => {
  fc.assert(
    fc.property(anyHero, (game) => {
      expect(playtest({ ...course(40), game })).toEqual({ winRate: 1, difficulty: 0, deaths: [] });
    }),
    { numRuns: 30 },
  );
});

test("it finds a planted unfair jump among fair ones, though the level can be beaten", () => {
  const level = course(30, 3, 30, 10, 30, 3, 30);
  expect(referee.solve(level, 1).verdict).toBe("beaten");
  const [worst, ...others] = playtest(level).deaths.toSorted((one, other) => other.count - one.count);
  expect(worst).toMatchObject({ x: 67, y: 1 });
  expect(worst.count).toBeGreaterThan(0.625 * TRIES);
  expect(others.map(({ x }) => x).sort((one, other) => one - other)).toEqual([31, 104]);
  for (const { count } of others) expect(count).toBeLessThan(0.25 * TRIES);
});

test("a pit that nobody clears stops every try, and the rest of the level is still rated", () => {
  const { winRate, difficulty, deaths } = playtest(course(30, 21, 30, 3, 30));
  expect(winRate).toBe(0);
  expect(difficulty).toBeGreaterThan(0.9);
  expect(deaths).toMatchObject([{ x: 40, count: TRIES }, { x: 82 }]);
});

test("more pits lower the win rate and raise the difficulty", () => {
  const results = [1, 4, 8, 14].map((count) => playtest(withPits(count)));
  for (const [before, { winRate, difficulty }] of results.slice(1).entries()) {
    expect(winRate).toBeLessThan(results[before].winRate);
    expect(difficulty).toBeGreaterThan(results[before].difficulty);
  }
});

test("length lowers the win rate, but leaves the difficulty", () => {
  const [short, long] = [14, 56].map((count) =>
    playtest(course(...new Array(count).fill([11, 3]).flat(), 5)),
  );
  expect(long.winRate).toBeLessThan(short.winRate);
  expect(Math.abs(long.difficulty - short.difficulty)).toBeLessThan(0.1);
});

test("he plays as the level's hero", () => {
  const level = course(30, 5, 30);
  expect(playtest(level).winRate).toBeGreaterThan(0.5);
  expect(playtest({ ...level, game: { runSpeed: 4 } }).winRate).toBe(0);
});

test("he dies by enemies, and waits for a plant that blocks his way", () => {
  const floor = "X".repeat(30);
  const { deaths } = playtest(levelOf(`m${"-".repeat(18)}y${"-".repeat(9)}v`, floor));
  expect(deaths.length).toBeGreaterThan(0);
  expect(deaths.filter(({ x, y }) => x < 8 || x > 20 || y !== 0)).toEqual([]);
  const row = (start, middle, end) => `${start}${"-".repeat(21)}${middle}${"-".repeat(6)}${end}`;
  expect(playtest(levelOf(floor, row("-", "-", "-"), row("m", "P", "v"), floor)).winRate).toBeGreaterThan(
    0.3,
  );
});

test("on any level a seed repeats its result, which is in range", () => {
  fc.assert(
    fc.property(
      anyLevel({ widths: [5, 30], highest: EVERY_TILE }),
      anyHero,
      fc.nat(30),
      (tiles, game, more) => {
        const [level, tries] = [{ ...tiles, game }, 1 + more];
        const result = playtest(level, 5, tries);
        expect(playtest(level, 5, tries)).toEqual(result);
        expect(result.winRate === 1).toBe(result.deaths.length === 0);
        expect(result.difficulty === 0).toBe(result.deaths.length === 0);
        expect(result.difficulty).toBeLessThanOrEqual(1);
        for (const { x, y, count } of result.deaths) {
          expect(level.tiles[y * level.width + x]).toBeDefined();
          expect(count).toBeLessThanOrEqual(Math.round(tries * (1 - result.winRate)));
        }
      },
    ),
    { numRuns: 12 },
  );
});
