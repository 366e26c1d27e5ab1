import type { Level } from "@evolevel/contract";
import { drawEnds } from "./blank.js";
import { isBlock, isCannon, isEnd, isPipe, isSupported } from "./tile-roles.js";
import { CANNON, CANNON_BASE, EMPTY, PIPE_SHAFT, PIPE_TOP, SCENERY, SOLID } from "./tiles.js";

/** Makes a tile of a pipe or a cannon the top of its stack so far. A pipe keeps a plant, and clears its right half. */
export function putOnTop(tiles: Uint8Array, at: number, width: number): void {
  if (isCannon(tiles[at])) {
    tiles[at] = CANNON;
    if (isCannon(tiles[at + width])) tiles[at + width] = CANNON_BASE;
    return;
  }
  if (tiles[at] === PIPE_SHAFT) tiles[at] = PIPE_TOP;
  tiles[at + 1] = EMPTY;
  if (isPipe(tiles[at + width])) tiles[at + width] = PIPE_SHAFT;
}

/**
 * Makes the invariants hold, in place. Pipes get their tops and clear the tiles to their right, and cannons get their
 * muzzles. Floating pipes, cannons, spikes and enemies are removed, as are stray starts and flags.
 *
 * The pass works upward and rightward. A tile depends only on the tile below and the tile to its left, which are final
 * by then, so one pass is enough and a second changes nothing.
 */
export function repair(level: Level): void {
  const { width, height, tiles } = level;
  const bottom = (height - 1) * width;
  for (let at = bottom; at < bottom + width; at++)
    if (tiles[at] > SOLID && tiles[at] !== SCENERY) tiles[at] = SOLID;

  for (let first = bottom - width; first >= 0; first -= width) {
    const last = first + width - 2;
    for (let at = first + 1; at <= last; at++) {
      // Nearly all tiles are sky or blocks, and pass four at a time.
      while (at + 4 <= last && (tiles[at] | tiles[at + 1] | tiles[at + 2] | tiles[at + 3]) < PIPE_TOP)
        at += 4;
      const tile = tiles[at];
      if (tile < PIPE_TOP) continue;
      const below = tiles[at + width];
      if (
        isPipe(tile)
          ? at === last || !(isBlock(below) || isPipe(below))
          : isEnd(tile) || !isSupported(tile, below)
      )
        tiles[at] = EMPTY;
      else if (isPipe(tile) || isCannon(tile)) putOnTop(tiles, at, width);
    }
  }
  drawEnds(level);
}
