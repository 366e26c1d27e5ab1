import type { Kept } from "@evolevel/contract";
import { canStandOn, isBlock, isCannon, isEnd, isEnemy, isPipe, isSupported } from "../tile-roles.js";
import { CANNON, CANNON_BASE, EMPTY, FLAG_TOP, PIPE_SHAFT, PIPE_TOP, SOLID, SPIKES } from "../tiles.js";

/**
 * Widens the kept part by pinning the free tiles that kept things depend on: the rest of a pipe, its base and the space
 * for its right half; the rest of a cannon; the floor under an enemy or spikes; and the file's start and flag with
 * everything under them. A pinned tile keeps the user's value, unless that would break an invariant.
 */
export function withPins({ level, isKept: given }: Kept): Kept {
  const { width } = level;
  const tiles = level.tiles.slice();
  const isKept = given.slice();
  /** Kept and pinned tiles whose own needs are still to be met. */
  const pending: number[] = [];

  function pin(at: number, tile: number = tiles[at]): void {
    if (at < 0 || at >= tiles.length || isKept[at]) return;
    tiles[at] = tile;
    isKept[at] = 1;
    pending.push(at);
  }

  function pinColumnFrom(top: number): void {
    let hasFloor = false;
    for (let at = top; at < tiles.length; at += width) {
      hasFloor ||= canStandOn(tiles[at]);
      pin(at, hasFloor || at + width < tiles.length ? tiles[at] : SOLID);
    }
  }

  for (let at = 0; at < tiles.length; at++) {
    if (given[at] && tiles[at] >= PIPE_TOP) pending.push(at);
    if (isEnd(tiles[at])) pinColumnFrom(at);
  }
  // The generated flag stands on a block, which would be left behind when the flag is removed.
  if (tiles.includes(FLAG_TOP)) pinColumnFrom(width - 1);

  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    const below = at + width;
    const tile = tiles[at];
    if (isEnemy(tile) || isCannon(tile) || tile === SPIKES) {
      const isSound = isSupported(tile, tiles[below]) && !(isCannon(tile) && tiles[below] === CANNON);
      pin(below, isSound ? tiles[below] : SOLID);
    }
    if (tile === CANNON_BASE) pin(at - width, isCannon(tiles[at - width]) ? tiles[at - width] : CANNON);
    if (!isPipe(tiles[at])) continue;
    pin(below, isBlock(tiles[below]) || tiles[below] === PIPE_SHAFT ? tiles[below] : SOLID);
    if (tiles[at] === PIPE_SHAFT) pin(at - width, isPipe(tiles[at - width]) ? tiles[at - width] : PIPE_TOP);
    if ((at + 1) % width === 0) continue;
    pin(at + 1, EMPTY);
    if (isBlock(tiles[below + 1])) pin(below + 1);
  }
  return { level: { ...level, tiles }, isKept };
}
