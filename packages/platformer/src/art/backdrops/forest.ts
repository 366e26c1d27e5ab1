// The backdrop of treetops: an evening sky, distant trees above the clouds, and trunks under the level's ledges.
import type { Level, Painter } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { Tile } from "../../physics/physics.js";
import { isCrown } from "../terrain.js";
import { type Backdrop, paintBands, paintCone, paintDome, repeat, type Span, scatter } from "./parts.js";

const SKY = [
  "#8e8ad8",
  "#9d92dc",
  "#ad9adf",
  "#bea3e0",
  "#cfacdf",
  "#dfb5db",
  "#edbfd5",
  "#f7cacd",
  "#fdd6c8",
  "#ffe1c8",
];
const STREAK = "#dcc3ea";
const FIRS = [
  { colour: "#dfb4d8", spacing: 46, height: 0.46, drift: 0.25 },
  { colour: "#cfa9d6", spacing: 74, height: 0.36, drift: 0.4 },
];
const CLOUDS = [
  { colour: "#f7d9dc", spacing: 38, rise: 26, drift: 0.55 },
  { colour: "#fff0e8", spacing: 30, rise: 10, drift: 0.7 },
];
/** Trunks are pale and have no outline, since the hero passes in front of them. */
const BARK = { face: "#b592b0", light: "#c7a5b9", shade: "#a482a8" };
const TILES_A_TRUNK = 8;

/** In pixels: a trunk's middle, its top and half its width. */
type Trunk = readonly [x: number, top: number, half: number];

function trunksOf(level: Level): Trunk[] {
  const { width, height, tiles } = level;
  const isHeld = (at: number): boolean => tiles[at] === Tile.PLATFORM || isCrown(level, at);
  const trunks: Trunk[] = [];
  const byColumn = new Map<number, Trunk>();
  for (let y = 0; y < height - 1; y++) {
    for (let first = 0, end = 0; first < width; first = ++end) {
      while (end < width && isHeld(y * width + end)) end++;
      const length = end - first;
      const count = length < 2 ? 0 : Math.ceil(length / TILES_A_TRUNK);
      // A bough is thin, so the trunk must reach up into the bough's tile.
      const top = y * TILE + (tiles[y * width + first] === Tile.PLATFORM ? 4 : 12);
      for (let trunk = 0; trunk < count; trunk++) {
        const x = Math.round((first + (length * (trunk + 0.5)) / count) * TILE);
        // Two trunks side by side look like a wall, so a ledge shares any trunk that already passes it.
        const shared = [0, -1, 1, -2, 2]
          .map((across) => Math.floor(x / TILE) + across)
          .find((column) => column > first && column < end - 1 && byColumn.has(column));
        const [middle, , half] = byColumn.get(shared ?? -1) ?? [x, top, length < 5 ? 4 : 6];
        trunks.push([middle, top, half]);
        byColumn.set(Math.floor(middle / TILE), [middle, top, half]);
      }
    }
  }
  return trunks;
}

function paintTrunk(painter: Painter, [x, top, half]: Trunk, bottom: number): void {
  for (let step = 0; step < half + 2; step++) {
    const reach = 3 * half - 2 * step + 2;
    for (const from of [x - reach - 2, x + reach - 3]) painter.box(from, top + 3 * step, 5, 3, BARK.face);
  }
  painter.box(x - half, top, 2 * half, bottom - top, BARK.face);
  painter.box(x - half + 1, top + 10, 2, bottom - top - 10, BARK.light);
  painter.box(x + half - 2, top, 2, bottom - top, BARK.shade);
  for (let y = top + 22; y < bottom; y += 22)
    painter.box(x - 1 + Math.round(2 * scatter(x, y)), y, 1, 7, BARK.shade);
}

function paintDistance(painter: Painter, span: Span, height: number): void {
  paintBands(painter, span, height, SKY);
  repeat(span, 170, 0.15, (x, place) => {
    const y = Math.round((0.05 + 0.25 * scatter(place, 1)) * height);
    const length = 40 + Math.round(50 * scatter(place, 2));
    const from = x + Math.round(90 * scatter(place, 3));
    painter.box(from, y, length, 2, STREAK);
    painter.box(from + 14, y + 2, length, 2, STREAK);
  });
  FIRS.forEach(({ colour, spacing, height: share, drift }, row) => {
    repeat(span, spacing, drift, (x, place) => {
      const tip = height - Math.round(Math.min(height, 256) * share * (0.65 + 0.6 * scatter(place, 4 + row)));
      const middle = x + Math.round(0.6 * spacing * scatter(place, 6 + row));
      for (let tier = 0, y = tip + 22; y < height + 16; tier++, y += 16)
        paintCone(painter, middle, y, Math.min(26, 8 + 4 * tier), -22 - 2 * tier, colour);
    });
  });
}

export function forest(level: Level): Backdrop {
  const height = level.height * TILE;
  const trunks = trunksOf(level);
  const paintClouds = (painter: Painter, span: Span, row: number): void => {
    const { colour, spacing, rise, drift } = CLOUDS[row];
    repeat(span, spacing, drift, (x, place) => {
      const radius = 18 + 2 * Math.round(5 * scatter(place, 8 + row));
      const top = height - rise - Math.round(10 * scatter(place, 10 + row));
      paintDome(painter, x, top + radius, radius, height, colour);
    });
  };
  return (painter, span) => {
    paintDistance(painter, span, height);
    paintClouds(painter, span, 0);
    for (const trunk of trunks)
      if (trunk[0] > span.left - 2 * TILE && trunk[0] < span.right + 2 * TILE)
        paintTrunk(painter, trunk, height);
    paintClouds(painter, span, 1);
  };
}
