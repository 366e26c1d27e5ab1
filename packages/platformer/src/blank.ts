import type { Level } from "@evolevel/contract";
import { EMPTY, FLAG_POLE, FLAG_TOP, SOLID, START } from "./tiles.js";

export const POLE_HEIGHT = 6;

/** The tile of the blank level's first column, `rise` rows above the bottom. */
export function firstColumnTile(rise: number): number {
  if (rise === 0) return SOLID;
  return rise === 1 ? START : EMPTY;
}

export function lastColumnTile(rise: number): number {
  if (rise <= 1) return SOLID;
  if (rise <= 1 + POLE_HEIGHT) return FLAG_POLE;
  return rise === 2 + POLE_HEIGHT ? FLAG_TOP : EMPTY;
}

/** Overwrites the first and last columns with the blank level's start and flag. */
export function drawEnds({ width, height, tiles }: Level): void {
  for (let y = 0; y < height; y++) {
    tiles[y * width] = firstColumnTile(height - 1 - y);
    tiles[y * width + width - 1] = lastColumnTile(height - 1 - y);
  }
}

/** Makes a level flat ground from the start to the flag. */
export function drawBlank(level: Level): void {
  const bottom = (level.height - 1) * level.width;
  level.tiles.fill(EMPTY, 0, bottom).fill(SOLID, bottom);
  drawEnds(level);
}
