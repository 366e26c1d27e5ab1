import type { Level } from "@evolevel/contract";
import { isEnd, isFirm, isPipe } from "./tile-roles.js";

/**
 * Whether a tile is the right half of a pipe. A pipe is one tile wide in a file, and two when played. It
 * covers whatever lies to its right, except the start, the flag and solid tiles.
 */
export function isRightOfPipe({ width, tiles }: Level, at: number): boolean {
  return at % width > 0 && isPipe(tiles[at - 1]) && !isFirm(tiles[at]) && !isEnd(tiles[at]);
}
