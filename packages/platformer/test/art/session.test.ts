import { TILES } from "@evolevel/platformer/physics";
import { expect, test } from "vitest";
import { BRICK, SPENT_BLOCK } from "../../src/art/sprites/blocks.js";
import { ENEMIES } from "../../src/art/sprites/enemies.js";
import { RISING_PLANT, SHOT } from "../../src/art/sprites/hazards.js";
import { describeHero } from "../../src/player/hero-words.js";
import { PlatformerSession } from "../../src/player/session.js";
import { levelOf } from "./levels.js";

/** The score and the sprites after some ticks. */
function after(ticks, level, keys = "") {
  const session = new PlatformerSession(level, keys);
  for (let tick = 0; tick < ticks; tick++) session.tick(new Set());
  const sprites = [];
  session.paint({ box() {}, sprite: (sprite) => sprites.push(sprite) }, { x: 0, y: 0 }, level, 1);
  return { score: session.score, sprites };
}

const under = (block, game?) => levelOf([`${block}--`, "---", "---", "---", "m-v", "XXX"], game);

test("a hidden block is invisible until it is hit", () => {
  expect(after(0, under("2")).sprites).toEqual(after(0, under("-")).sprites);
  expect(after(20, under("2"), "-2 J9").sprites).toContain(SPENT_BLOCK);
});

test.each(["C", "U", "L"])("the brick %s looks plain", (brick) => {
  expect(after(0, under(brick)).sprites).toContain(BRICK);
});

test.each([0.5, 0.75, 1.3, 2, 3])("a hero %d tiles tall takes from every tile that gives", (heroHeight) => {
  const collected = TILES.filter(({ symbol }) =>
    after(20, under(symbol, { heroHeight }), "-2 J9").score.startsWith("1 "),
  );
  expect(collected).toEqual(TILES.filter(({ gives }) => gives));
});

test("only a tall hero takes the coins overhead as he walks", () => {
  const rows = ["-o---", "-o---", "mo--v", "XXXXX"];
  const scores = [0.75, 2, 3].map((heroHeight) => after(30, levelOf(rows, { heroHeight }), "R30").score[0]);
  expect(scores).toEqual(["1", "2", "3"]);
});

test.each(TILES.flatMap(({ name, symbol, enemy }, tile) => (enemy ? [[name, symbol, tile]] : [])))(
  "%s has its own sprite, asleep and awake",
  (_, symbol, tile) => {
    const level = levelOf([`m------${symbol}v`, "XXXXXXXXX"]);
    for (const [ticks, step] of [
      [0, 0],
      [4, 1],
    ]) {
      const drawn = after(ticks, level).sprites.filter((sprite) => ENEMIES[tile].left.includes(sprite));
      expect(drawn).toEqual([ENEMIES[tile].left[step]]);
    }
  },
);

test("a plant rises and a cannon fires", () => {
  const level = levelOf(["-----------", "m--P----N-v", "XXXXXXXXXXX"]);
  expect(after(50, level).sprites).toContain(RISING_PLANT[0][10]);
  expect(after(104, level).sprites).toContain(SHOT.left[0]);
});

test("only what is unusual about a hero is put into words", () => {
  expect(describeHero({})).toBe("");
  expect(describeHero({ game: { jumpHeight: 4, spikes: false } })).toBe("");
  expect(describeHero({ game: { jumpHeight: 1, runSpeed: 16.4, heroHeight: 2 } })).toBe(
    "This hero jumps 1 tile high and is 2 tiles tall.",
  );
});
