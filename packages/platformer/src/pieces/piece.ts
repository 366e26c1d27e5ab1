import type { Level } from "@evolevel/contract";
import { canStandOn, isFirm, isPipe } from "../tile-roles.js";
import { EMPTY } from "../tiles.js";

export interface PieceProperty {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** Whether its values are unrelated options rather than amounts. */
  readonly isChoice?: boolean;
}

/** A part of a level as a designer would name it. Both encodings build with these. */
export interface Piece {
  readonly name: string;
  readonly properties: readonly PieceProperty[];
  /** Draws the piece with its left edge at column x. Its properties are `values[at]`, `values[at + 1]` and so on. */
  draw(level: Level, x: number, values: Uint8Array, at: number): void;
}

/** Fills a rectangle, clipped to the level between its first and last columns. */
export function fillBox(
  level: Level,
  left: number,
  top: number,
  columns: number,
  rows: number,
  tile: number,
): void {
  const { width, height, tiles } = level;
  const right = Math.min(left + columns, width - 1);
  const bottom = Math.min(top + rows, height);
  for (let y = Math.max(top, 0); y < bottom; y++) {
    for (let x = Math.max(left, 1); x < right; x++) tiles[y * width + x] = tile;
  }
}

/** Fills the empty tiles in part of row `y`, clipped in the same way as `fillBox`. */
export function fillEmpty(level: Level, left: number, y: number, columns: number, tile: number): void {
  const { width, height, tiles } = level;
  if (y < 0 || y >= height) return;
  const right = Math.min(left + columns, width - 1);
  for (let x = Math.max(left, 1); x < right; x++)
    if (tiles[y * width + x] === EMPTY) tiles[y * width + x] = tile;
}

/** The row of the highest tile to stand on in a column, a roof aside, or the level's height if there is none. */
export function highestFloor({ width, height, tiles }: Level, x: number): number {
  if (x >= width - 1) return height;
  let y = 1;
  if (isFirm(tiles[x])) while (y < height && isFirm(tiles[y * width + x])) y++;
  while (y < height && !canStandOn(tiles[y * width + x]) && !isPipe(tiles[y * width + x - 1])) y++;
  return y;
}

/** The row of the top of what is piled on the ground in a column; the bottom row over a gap. */
export function groundFloor({ width, height, tiles }: Level, x: number): number {
  let y = height - 1;
  while (x < width - 1 && y > 1 && isFirm(tiles[(y - 1) * width + x])) y--;
  return y;
}
