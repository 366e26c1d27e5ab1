// Shapes that several operators draw or look for. `at` is a tile's index in the genome.
import type { Size } from "@evolevel/contract";
import { fillBox, isBlock, Tile } from "@evolevel/platformer/search";

/** Empties `columns` tiles of the bottom row from column `left` on, but never the last column. */
export function digPit(genome: Uint8Array, left: number, columns: number, { width, height }: Size): void {
  fillBox({ width, height, tiles: genome }, left, height - 1, columns, 1, Tile.EMPTY);
}

/** Draws a pipe whose lowest tile is `at`, no higher than the top row. */
export function raisePipe(genome: Uint8Array, at: number, tall: number, width: number): void {
  let top = at;
  for (let rise = 1; rise < tall && top >= width; rise++, top -= width) genome[top] = Tile.PIPE_SHAFT;
  genome[top] = Tile.PIPE_TOP;
}

/** Whether an inner tile has a block to its left or right. */
export function isBesideBlock(genome: Uint8Array, at: number): boolean {
  return isBlock(genome[at - 1]) || isBlock(genome[at + 1]);
}

/** The number of consecutive empty tiles straight below a tile. */
export function emptyTilesBelow(genome: Uint8Array, at: number, width: number): number {
  let count = 0;
  for (let below = at + width; below < genome.length && genome[below] === Tile.EMPTY; below += width) count++;
  return count;
}
