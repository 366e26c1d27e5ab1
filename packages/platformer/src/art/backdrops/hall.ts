// The backdrop of a castle: a dark row of arches, with a window or a banner in each and a torch on each pillar.
import type { Level, Painter } from "@evolevel/contract";
import { pixels, TILE } from "@evolevel/toolkit/drawing";
import { type Backdrop, paintDome, repeat, type Span, scatter } from "./parts.js";

const WALL = {
  face: "#35222f",
  joint: "#2b1b28",
  stone: "#3e2935",
  arch: "#472f3b",
  bay: "#241722",
  lit: "#50302f",
};
const NIGHT = { sky: "#33386b", star: "#6d74ad" };
const CLOTH = { face: "#5e1f30", trim: "#7d4a33" };
const BAY = 144;
const DRIFT = 0.6;
const COURSE = 12;
const STONE = 24;

/** Small and dull, so that it is not mistaken for a coin or a hazard. */
const TORCH = pixels({ r: "#a8472c", o: "#d9843c", k: "#1c121b" }, 0, [
  "........r",
  ".......rr",
  ".......ror",
  "......roor",
  "......roor",
  ".......oo",
  ".....kkkkkk",
  "......kkkk",
  ...new Array<string>(5).fill(".......kk"),
]);

function paintMasonry(painter: Painter, span: Span, height: number): void {
  const { left, right } = span;
  painter.box(left, 0, right - left, height, WALL.face);
  for (let y = 0, course = 0; y < height; y += COURSE, course++) {
    painter.box(left, y, right - left, 1, WALL.joint);
    // Only the pillars show much wall, so only the pillars get stones.
    repeat(span, BAY, DRIFT, (x, place) => {
      const from = x - STONE + (course % 2) * (STONE / 2);
      painter.box(from, y, 1, COURSE, WALL.joint);
      painter.box(from + STONE, y, 1, COURSE, WALL.joint);
      if (scatter(place, course) < 0.35) painter.box(from + 1, y + 1, STONE - 1, COURSE - 1, WALL.stone);
    });
  }
}

function paintWindow(painter: Painter, x: number, top: number): void {
  paintDome(painter, x, top + 16, 16, top + 59, WALL.face);
  paintDome(painter, x, top + 16, 12, top + 56, NIGHT.sky);
  painter.box(x - 1, top + 4, 2, 52, WALL.bay);
  for (const y of [20, 38]) painter.box(x - 12, top + y, 24, 2, WALL.bay);
  for (const [across, y] of [
    [-6, 13],
    [6, 28],
    [-8, 45],
  ])
    painter.box(x + across, top + y, 1, 1, NIGHT.star);
}

function paintBanner(painter: Painter, x: number, top: number): void {
  painter.box(x - 14, top + 4, 28, 2, WALL.arch);
  for (let step = 0; step < 5; step++)
    for (const from of [x - 2 * step - 2, x + 2 * step])
      painter.box(from, top + 6, 2, 44 + 2 * step, CLOTH.face);
  painter.box(x - 10, top + 10, 20, 1, CLOTH.trim);
  for (const half of [1, 3, 5]) painter.box(x - half, top + 20 + half, 2 * half, 14 - 2 * half, CLOTH.trim);
}

export function hall(level: Level): Backdrop {
  const height = level.height * TILE;
  const spring = Math.round(0.42 * height);
  return (painter, span) => {
    paintMasonry(painter, span, height);
    repeat(span, BAY, DRIFT, (x, place) => {
      const middle = x + BAY / 2;
      paintDome(painter, middle, spring, 50, height, WALL.arch);
      paintDome(painter, middle, spring, 46, height, WALL.bay);
      (place % 3 === 1 ? paintBanner : paintWindow)(painter, middle, spring - 20);
      for (const [half, tall] of [
        [6, 13],
        [10, 11],
        [12, 7],
      ])
        painter.box(x - half, spring + 20 - tall, 2 * half, 2 * tall, WALL.lit);
      painter.sprite(TORCH, x - TILE / 2, spring + 16);
    });
  };
}
