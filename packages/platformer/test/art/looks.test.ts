import { LEVEL_KINDS } from "@evolevel/platformer";
import { kindOf, TILES } from "@evolevel/platformer/physics";
import { expect, test } from "vitest";
import { pictureOf } from "../../../viewer/src/art/picture.js";
import { levelArt } from "../../src/art/level-art.js";
import { LOOKS } from "../../src/art/looks.js";
import { LAVA_COLOUR } from "../../src/art/sprites/castle.js";
import { PlatformerSession } from "../../src/player/session.js";
import { levelOfKind } from "./levels.js";

/** The colours of a rectangle of pixels, row by row. */
function pixelsOf(paint, left, top, width, height = width) {
  const colours = new Array(width * height).fill(undefined);
  const box = (x, y, across, down, colour) => {
    for (let row = Math.max(y, top); row < Math.min(y + down, top + height); row++)
      for (let column = Math.max(x, left); column < Math.min(x + across, left + width); column++)
        colours[(row - top) * width + column - left] = colour;
  };
  paint({
    box,
    sprite(sprite, x, y) {
      for (const [across, down, ...rest] of sprite) box(x + across, y + down, ...rest);
    },
  });
  return colours;
}

const pictureAt = (level, side) =>
  pictureOf(
    { level, domain: "platformer", legend: TILES, art: levelArt },
    undefined,
    level.tiles.length * side ** 2,
  ).paint;

const VIEWS = [
  ["a picture", 16, (level) => pictureAt(level, 16)],
  ["a picture in plain colours", 4, (level) => pictureAt(level, 4)],
  [
    "the player",
    16,
    (level) => (painter) => new PlatformerSession(level).paint(painter, { x: 0, y: 0 }, level, 1),
  ],
];

const tileOf = (paint, side, x, y) => pixelsOf(paint, x * side, y * side, side);

test.each(VIEWS)("in %s, no two kinds share a colour of backdrop or of floor", (_, side, view) => {
  const levels = LEVEL_KINDS.map((kind) => levelOfKind(kind));
  expect(levels.map(kindOf)).toEqual(LEVEL_KINDS);
  for (const [x, y] of [
    [12, 5],
    [1, 15],
  ]) {
    const colours = levels.flatMap((level) => [...new Set(tileOf(view(level), side, x, y))]);
    expect(colours).toEqual([...new Set(colours)]);
  }
});

test.each(VIEWS)("in %s, lava fills a castle's gaps and nothing else", (_, side, view) => {
  const hasLava = (kind, x) => tileOf(view(levelOfKind(kind)), side, x, 15).includes(LAVA_COLOUR);
  expect(LEVEL_KINDS.filter((kind) => hasLava(kind, 4))).toEqual(["castle"]);
  expect(hasLava("castle", 3)).toBe(false);
});

test.each(VIEWS)("in %s, a roof reaches both ends, and the level is left as it was", (_, side, view) => {
  for (const kind of ["cave", "castle"]) {
    const level = levelOfKind(kind);
    const [first, middle, last] = [0, 20, 39].map((x) => tileOf(view(level), side, x, 0));
    expect([first, last]).toEqual([middle, middle]);
    expect(level).toEqual(levelOfKind(kind));
  }
});

test.each(["cave", "castle"])("an enemy in a %s has a pale rim, in a picture and in the player", (kind) => {
  for (const [, side, view] of [VIEWS[0], VIEWS[2]])
    expect(tileOf(view(levelOfKind(kind)), side, 3, 10)).toContain(LOOKS[kind].rim);
});

test.each(LEVEL_KINDS)("in a %s level, a brick that holds something looks plain to a player", (kind) => {
  const [plain, filled] = ["m-B", "m-U"].map((row) =>
    tileOf(VIEWS[2][2](levelOfKind(kind, row.padEnd(40, "-"))), 16, 2, 10),
  );
  expect(filled).toEqual(plain);
});

test.each(LEVEL_KINDS)("nothing of the %s backdrop pops up at the edge of a view", (kind) => {
  const backdrop = LOOKS[kind].backdropOf(levelOfKind(kind));
  for (let camera = 0; camera < 600; camera += 13) {
    const [narrow, wide] = [0, 500].map((more) =>
      pixelsOf(
        (painter) => backdrop(painter, { left: camera - more, right: camera + 8 + more, camera }),
        camera,
        0,
        8,
        256,
      ),
    );
    expect(narrow).not.toContain(undefined);
    expect(narrow).toEqual(wide);
  }
});
