import type { Kept } from "@evolevel/core";
import { checkpointsOf, entranceOf, exitOf } from "./marks.js";
import { canPass, isChromatic, OPEN } from "./tiles.js";

/**
 * Widens the kept part by the free cells that must not change: those that the user's maze enters from a kept
 * cell, and, in a maze of walls, the entrance, the exit and the checkpoints, which are opened.
 */
export function withPins({ level, isKept: given }: Kept): Kept {
  const { width } = level;
  const tiles = level.tiles.slice();
  const isKept = given.slice();
  for (let at = 0; at < tiles.length; at++) {
    const isEnteredFrom = (other: number): boolean => given[other] === 1 && canPass(tiles[other], tiles[at]);
    const isDoorway =
      (at % width > 0 && isEnteredFrom(at - 1)) ||
      (at % width < width - 1 && isEnteredFrom(at + 1)) ||
      isEnteredFrom(at - width) ||
      isEnteredFrom(at + width);
    if (isDoorway) isKept[at] = 1;
  }
  const marks = isChromatic(level) ? [] : [entranceOf(level), exitOf(level), ...checkpointsOf(level)];
  for (const { x, y } of marks) {
    if (!given[y * width + x]) tiles[y * width + x] = OPEN;
    isKept[y * width + x] = 1;
  }
  return { level: { ...level, tiles }, isKept };
}
