import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatKeys } from "../../src/physics/keys.js";
import { createStage, enemyAt, parseKeys } from "../../src/physics/physics.js";
import { levelOf, play } from "../support.js";

const FLAT = levelOf(`m${"-".repeat(98)}v`, "X".repeat(100));
const riseOf = (keys) => 16 - Math.min(...play(FLAT, keys).games.map(({ hero }) => hero.y));

describe("the hero", () => {
  test("jumps just over four tiles, and less for a short press", () => {
    expect(riseOf("-2 J30")).toBeCloseTo(66.5);
    expect(riseOf("-2 J1 -30")).toBeCloseTo(13.3 + 8.3 + 4.06 + 0.45, 1);
  });

  test("must let go before he jumps again", () => {
    expect(
      play(FLAT, "-2 J60")
        .games.slice(30)
        .every(({ hero }) => hero.isGrounded),
    ).toBe(true);
  });

  test("runs twice as fast as he walks", () => {
    expect([play(FLAT, "R80"), play(FLAT, "RS80")].map(({ last }) => last.hero.vx.toFixed(2))).toEqual([
      "4.85",
      "9.71",
    ]);
  });

  test("is stopped by a pipe's right half, and bumps his head on a power-up block", () => {
    expect(play(levelOf("T---m-v", "XXXXXXX"), "L40").last.hero.x).toBe(2 * 16 + 4);
    expect(
      play(levelOf("M----", "-----", "m---v", "XXXXX"), "-2 J5").games.some(({ hero }) => hero.hasBumped),
    ).toBe(true);
  });

  test("wins in the flag's column, and loses below the level", () => {
    expect(play(levelOf("m---v-", "XXXXXX"), "R30").last).toMatchObject({ status: "won" });
    expect(play(levelOf("m------v", "XX----XX"), "R30").last).toMatchObject({ status: "lost" });
  });
});

describe("an enemy", () => {
  test("sleeps until the hero is near, then walks left and turns at a wall", () => {
    const level = levelOf("m-X--E----------E--v", "X".repeat(20));
    const { stage, games } = play(level, "-40");
    expect(games[40].enemies).toHaveLength(1);
    const xAt = (tick) => enemyAt(stage, games[tick].enemies[0], tick).x;
    expect([xAt(11) - xAt(10), xAt(40) - xAt(39)]).toEqual([-1.75, 1.75]);
  });

  test("falls off an edge", () => {
    expect(play(levelOf("m---E-v", "XX--XXX"), "-60").last).toMatchObject({ status: "playing", enemies: [] });
  });

  test("kills from the side, and dies under the hero, who bounces", () => {
    const level = levelOf("m---E-v", "XXXXXXX");
    expect(play(level, "-60").last.status).toBe("lost");
    const { games } = play(level, "-19 J8 -20");
    expect(games.at(-1).status).toBe("playing");
    expect(games.find(({ tick, enemies }) => tick > 0 && enemies.length === 0).hero.vy).toBeCloseTo(-8 * 1.9);
  });
});

test("a stage without a start or with several flags still has one of each", () => {
  expect(createStage(levelOf("--v--v-", "-XXXXXX"))).toMatchObject({ start: { x: 1, y: 0 }, goalColumn: 5 });
  expect(createStage(levelOf("-----", "XXXXX")).goalColumn).toBe(4);
});

test("keys read back as they were written, and anything else is refused", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(15)), (ticks) => {
      expect(parseKeys(formatKeys(ticks))).toEqual(ticks);
    }),
  );
  expect(() => parseKeys("R3 up2")).toThrow('"up2" is not a run of keys');
  expect(() => parseKeys("R99999999999")).toThrow(SyntaxError);
});
