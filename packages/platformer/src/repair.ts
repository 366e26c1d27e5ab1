import type { Level } from "@evolevel/core";
import { drawEnds } from "./blank.js";
import { isFirm, isPipe } from "./tile-roles.js";
import { EMPTY, ENEMY, PIPE_SHAFT, PIPE_TOP, SOLID } from "./tiles.js";

/**
 * Makes the invariants hold, in place. Pipes get their tops and clear the tiles to their right; floating
 * pipes and enemies, and stray starts and flags, go.
 *
 * It works upward and rightward. A tile's fate hangs only on the tile below and the tile to its left, which
 * are settled by then, so one pass is enough and a second changes nothing.
 */
export function repair(level: Level): void {
  const { width, height, tiles } = level;
  const bottom = (height - 1) * width;
  for (let at = bottom; at < bottom + width; at++) if (tiles[at] > SOLID) tiles[at] = SOLID;

  for (let first = bottom - width; first >= 0; first -= width) {
    const last = first + width - 2;
    for (let at = first + 1; at <= last; at++) {
      // Nearly all tiles are sky or blocks, and pass four at a time.
      while (at + 4 <= last && (tiles[at] | tiles[at + 1] | tiles[at + 2] | tiles[at + 3]) < PIPE_TOP)
        at += 4;
      const tile = tiles[at];
      if (tile < PIPE_TOP) continue;
      const below = tiles[at + width];
      if (isPipe(tile) && isFirm(below) && at < last) {
        tiles[at] = PIPE_TOP;
        tiles[at + 1] = EMPTY;
        if (below === PIPE_TOP) tiles[at + width] = PIPE_SHAFT;
      } else if (tile !== ENEMY || !isFirm(below)) tiles[at] = EMPTY;
    }
  }
  drawEnds(level);
}
