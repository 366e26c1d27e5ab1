import type { Level } from "@evolevel/core";
import { isBlock } from "./tile-roles.js";
import { BRICK, EMPTY, PLATFORM, SOLID } from "./tiles.js";

/** The metric `levelKind` is a place in this list. */
export const LEVEL_KINDS = ["ground", "treetops", "cave", "castle"] as const;

export type LevelKind = (typeof LEVEL_KINDS)[number];

// Shares of the columns.
const LEAST_ROOF = 0.8;
const MOST_GROUND_UNDER_TREES = 0.6;
const LEAST_LEDGES = 0.3;

function isLedge({ width, tiles }: Level, at: number): boolean {
  const tile = tiles[at];
  return tile === PLATFORM || (tile === SOLID && tiles[at + width] === EMPTY && tiles[at - 1] === SOLID);
}

function countLedgeColumns(level: Level): number {
  const { width, height } = level;
  let count = 0;
  for (let x = 1; x < width; x++) {
    let at = (height - 2) * width + x;
    while (at >= width && !isLedge(level, at)) at -= width;
    count += Number(at >= width);
  }
  return count;
}

/**
 * The kind is told from the tiles alone, so a file keeps it in any format. A cave has a roof of bricks along its
 * top row, and a castle one of stone. Treetops have little ground, and ledges in its place.
 */
export function kindOf(level: Level): LevelKind {
  const { width, tiles } = level;
  let roof = 0;
  let bricks = 0;
  let ground = 0;
  for (let x = 0, bottom = tiles.length - width; x < width; x++) {
    if (tiles[x] !== EMPTY && isBlock(tiles[x])) roof++;
    if (tiles[x] === BRICK) bricks++;
    if (tiles[bottom + x] === SOLID) ground++;
  }
  if (roof >= LEAST_ROOF * width) return 2 * bricks > roof ? "cave" : "castle";
  const isAloft =
    ground < MOST_GROUND_UNDER_TREES * width && countLedgeColumns(level) >= LEAST_LEDGES * width;
  return isAloft ? "treetops" : "ground";
}
