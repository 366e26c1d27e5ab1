import fc from "fast-check";
import { expect, test } from "vitest";
import { motionOf } from "../../src/physics/motion.js";
import { referee } from "../../src/referee/referee.js";
import { USUAL_SETTINGS } from "../../src/settings.js";
import { anyHero, anyLevel, EVERY_TILE, levelOf, play } from "../support.js";

const flat = (game) => ({ ...levelOf(`m${"-".repeat(298)}v`, "X".repeat(300)), game });
const wallOf = (height, game) => ({
  ...levelOf(...new Array(height).fill("--------XX--"), "X".repeat(12)),
  game,
});
const verdictOf = (level) => referee.solve(level, 1).verdict;

test("the usual hero has exactly the framework's figures", () => {
  const figures = { height: 12, push: 1.2, leastSpeed: 0.5, liftTicks: 7, lift: 1.9, drag: 0.85, gravity: 3 };
  expect(motionOf({})).toMatchObject(figures);
  expect(motionOf({ game: { ...USUAL_SETTINGS } })).toMatchObject(figures);
});

test.each([2, 3, 4, 5, 6])(
  "with a jumpHeight of %i, that wall is beaten and a higher has no route",
  (jumpHeight) => {
    const verdicts = [jumpHeight, jumpHeight + 1].map((height) => verdictOf(wallOf(height, { jumpHeight })));
    expect(verdicts).toEqual(["beaten", "no route"]);
  },
);

test("so it is whatever his other settings are", () => {
  fc.assert(
    fc.property(anyHero, (game) => {
      expect([0, 1].map((more) => verdictOf(wallOf(game.jumpHeight + more, game)))).toEqual([
        "beaten",
        "no route",
      ]);
    }),
    { numRuns: 40 },
  );
});

test("any hero runs and jumps as his settings say", () => {
  fc.assert(
    fc.property(anyHero, (game) => {
      const [before, after] = play(flat(game), "RS90").games.slice(-2);
      expect((((after.hero.x - before.hero.x) / 16) * 24) / game.runSpeed).toBeCloseTo(1, 2);
      const rises = play(flat(game), "-2 J60")
        .games.slice(2)
        .map(({ hero }) => (16 - hero.y) / 16);
      expect(Math.max(...rises)).toBeCloseTo(game.jumpHeight + 2.5 / 16, 6);
      expect(Math.abs(rises.indexOf(Math.max(...rises)) - 24 * game.jumpSeconds)).toBeLessThanOrEqual(0.5);
    }),
  );
});

test("a hero fits through a passage only if it is as tall as he is", () => {
  const passage = (rows, heroHeight) => ({
    ...levelOf(...new Array(6).fill("----XX--"), ...new Array(rows).fill("--------"), "XXXXXXXX"),
    game: { heroHeight },
  });
  expect([passage(1, 1), passage(1, 1.1), passage(2, 2), passage(2, 3)].map(verdictOf)).toEqual([
    "beaten",
    "no route",
    "beaten",
    "no route",
  ]);
});

test("no hero who starts in the clear ever gets inside a solid tile", () => {
  const runs = fc.array(fc.tuple(fc.nat(15), fc.integer({ min: 1, max: 12 })), {
    maxLength: 30,
    size: "max",
  });
  fc.assert(
    fc.property(anyLevel({ highest: EVERY_TILE }), anyHero, runs, (level, game, held) => {
      const { stage, games } = play(
        { ...level, game },
        held.flatMap(([keys, ticks]) => new Array(ticks).fill(keys)),
      );
      const heights = [0.01, 0.33, 0.66, 0.99].map((share) => share * stage.motion.height);
      const isInside = ({ hero: { x, y } }) =>
        [-3.99, 3.99].some((dx) =>
          heights.some(
            (dy) => stage.solid[Math.floor((y - dy) / 16) * level.width + Math.floor((x + dx) / 16)],
          ),
        );
      fc.pre(!isInside(games[0]));
      expect(games.filter(isInside)).toEqual([]);
    }),
    { numRuns: 300 },
  );
});
