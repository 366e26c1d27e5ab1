import { createHash } from "node:crypto";
import { LEVEL_KINDS } from "@evolevel/platformer";
import { kindOf, TILES, Tile } from "@evolevel/platformer/physics";
import { expect, test } from "vitest";
import { heroOf } from "../../../toolkit/src/drawing/robot.js";
import { pictureOf } from "../../../viewer/src/art/picture.js";
import { renderPng } from "../../../viewer/src/pictures/png.js";
import { levelArt } from "../../src/art/level-art.js";
import { sceneryAt } from "../../src/art/scenery.js";
import { ENDS, SCENERY } from "../../src/art/sprites/platforms.js";
import { levelOf, levelOfKind } from "./levels.js";

const TILE_SPRITES = TILES.slice(1).map(({ name }) => levelArt.sprites[name]);
const subjectOf = (level) => ({ level, domain: "platformer", legend: TILES, art: levelArt });

test.each(TILES.slice(1).map(({ name }, place) => [name, place]))(
  "%s has art within its tile",
  (_, place) => {
    const sprite = TILE_SPRITES[place];
    expect(sprite.length).toBeGreaterThan(0);
    expect(
      sprite.filter(([x, y, width, height]) => x < 0 || y < 0 || x + width > 16 || y + height > 16),
    ).toEqual([]);
  },
);

test("no two tiles look alike, but for the left halves of a pipe", () => {
  const looks = TILE_SPRITES.map((sprite) => JSON.stringify(sprite));
  const repeats = TILES.slice(1).filter((_, place) => looks.indexOf(looks[place]) !== place);
  expect(repeats.map(({ name }) => name)).toEqual(["pipeTopLeft", "pipeShaftLeft"]);
});

test("a level with every tile fits a palette", () => {
  const row = TILES.map(({ symbol }) => `${symbol}-`).join("");
  const level = levelOf(["-".repeat(row.length), row, "X".repeat(row.length)]);
  const colours = new Set();
  pictureOf(subjectOf(level), "R5").paint({
    box: (...box) => colours.add(box[4]),
    sprite: (sprite) => sprite.map((box) => colours.add(box[4])),
  });
  expect(TILE_SPRITES.flat().filter((box) => !colours.has(box[4]))).toEqual([]);
  expect(colours.size).toBeLessThanOrEqual(256);
});

test.each(LEVEL_KINDS)("a wide level with every tile fits a palette as %s", (kind) => {
  const level = levelOfKind(
    kind,
    TILES.map(({ symbol }) => `${symbol}-`)
      .join("")
      .padEnd(400, "-"),
  );
  const colours = new Set();
  pictureOf(subjectOf(level), "R5").paint({
    box: (...box) => colours.add(box[4]),
    sprite: (sprite) => sprite.map((box) => colours.add(box[4])),
  });
  expect(kindOf(level)).toBe(kind);
  expect(colours.size).toBeLessThanOrEqual(256);
});

test("a picture of the course's twelve tiles keeps its bytes", () => {
  const level = levelOf([
    "-------------------v",
    "--B?MB--oo---XX----f",
    "-------------------f",
    "---------T-----X---f",
    "m----E---|o---XX---f",
    "XXXXXXXXXXXX-XXXXXXX",
  ]);
  expect(
    createHash("sha256")
      .update(renderPng(subjectOf(level)))
      .digest("hex"),
  ).toBe("c7c93e60dc545372eb048717a29cd994fbe27641fa0e076258272c7e541d789e");
});

test("scenery is drawn behind what stands within it, and nothing else", () => {
  const level = levelOf(["--E----", "-=====-", "-oo:o--", "-::B:-o", "-:E:k-E", "XXXXXXX"]);
  const marks = [...level.tiles].map((_, at) => (sceneryAt(level, at) ? ":" : "-")).join("");
  expect(marks.match(/.{7}/g)).toEqual(["-------", "-::::--", "-::::--", "-::::--", "-::::--", "-------"]);
  expect([22, 23, 25].map((at) => SCENERY.indexOf(sceneryAt(level, at)))).toEqual([ENDS.left, 0, ENDS.right]);
});

test("the hero is drawn as tall as he is, under his antenna", () => {
  for (let height = 8; height <= 48; height++) {
    for (const sprite of heroOf(height).right) {
      const rows = sprite.map(([, y]) => y);
      expect([Math.min(...rows), Math.max(...rows)]).toEqual([16 - height - 2, 15]);
      expect(Math.max(...sprite.map(([x, , width]) => x + width))).toBeLessThanOrEqual(16);
    }
  }
  expect(heroOf(12).right[0]).toEqual(TILE_SPRITES[Tile.START - 1]);
});

test("a trail follows the middle of the level's own hero", () => {
  const rows = [...Array(7).fill("----"), "m--v", "XXXX"];
  const heights = levelArt
    .trace(levelOf(rows, { heroHeight: 2, jumpHeight: 2 }), "-2 J20")
    .map(({ y }) => 8 - y);
  expect(heights[0]).toBeCloseTo(1, 1);
  expect(Math.max(...heights) - heights[0]).toBeCloseTo(2 + 2.5 / 16);
});
