import type { Level } from "@evolevel/contract";
import { isBlock } from "./tile-roles.js";
import { BRICK, EMPTY, PLATFORM, SOLID } from "./tiles.js";

/** The metric `levelKind` is an index into this list. */
export const LEVEL_KINDS = ["ground", "treetops", "cave", "castle"] as const;

export type LevelKind = (typeof LEVEL_KINDS)[number];

// Shares of the columns.
const LEAST_ROOF = 0.8;
const MOST_GROUND_UNDER_TREES = 0.6;
const LEAST_LEDGES = 0.3;

/** Whether at least so many columns have a one-way platform, or a row of solid tiles in the air. */
function hasLedges({ width, height, tiles }: Level, columns: number): boolean {
  let count = 0;
  for (let x = 1; x < width && count < columns; x++) {
    for (let at = (height - 2) * width + x; at >= width; at -= width) {
      const tile = tiles[at];
      if (tile !== PLATFORM && (tile !== SOLID || tiles[at + width] !== EMPTY || tiles[at - 1] !== SOLID))
        continue;
      count++;
      break;
    }
  }
  return count >= columns;
}

/**
 * Works out a level's kind from its tiles alone, so that the kind survives in any file format. A cave has a roof of
 * bricks along its top row, and a castle has a roof of stone. Treetops have ledges and little ground.
 */
export function kindOf(level: Level): LevelKind {
  const { width, tiles } = level;
  let roof = 0;
  let bricks = 0;
  let ground = 0;
  for (let x = 0, bottom = tiles.length - width; x < width; x++) {
    const top = tiles[x];
    if (top === BRICK) bricks++;
    if (top === BRICK || top === SOLID || (top !== EMPTY && isBlock(top))) roof++;
    if (tiles[bottom + x] === SOLID) ground++;
  }
  if (roof >= LEAST_ROOF * width) return 2 * bricks > roof ? "cave" : "castle";
  const isAloft = ground < MOST_GROUND_UNDER_TREES * width && hasLedges(level, LEAST_LEDGES * width);
  return isAloft ? "treetops" : "ground";
}
