import type { Kept } from "@evolevel/contract";
import { checkpointsOf, entranceOf, exitOf } from "./marks.js";
import { canPass, isChromatic, OPEN } from "./tiles.js";

/** Whether a cell has a kept neighbour from which a move could enter it, if it held `tile`. */
export function opensOntoKept({ level: { width, tiles }, isKept }: Kept, at: number, tile: number): boolean {
  const opensOnto = (other: number): boolean => isKept[other] === 1 && canPass(tiles[other], tile);
  return (
    (at % width > 0 && opensOnto(at - 1)) ||
    (at % width < width - 1 && opensOnto(at + 1)) ||
    opensOnto(at - width) ||
    opensOnto(at + width)
  );
}

/**
 * Widens the kept part by the free cells that must not change: those that the user's maze enters from a kept
 * cell, and, in a maze of walls, the entrance, the exit and the checkpoints, which are opened.
 */
export function withPins(kept: Kept): Kept {
  const { level, isKept: given } = kept;
  const { width } = level;
  const tiles = level.tiles.slice();
  const isKept = given.slice();
  for (let at = 0; at < tiles.length; at++) if (opensOntoKept(kept, at, tiles[at])) isKept[at] = 1;
  const marks = isChromatic(level) ? [] : [entranceOf(level), exitOf(level), ...checkpointsOf(level)];
  for (const { x, y } of marks) {
    if (!given[y * width + x]) tiles[y * width + x] = OPEN;
    isKept[y * width + x] = 1;
  }
  return { level: { ...level, tiles }, isKept };
}
