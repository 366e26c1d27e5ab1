import type { Kept, SeamRepair } from "@evolevel/contract";
import { POLE_HEIGHT } from "../blank.js";
import { putOnTop } from "../repair.js";
import { canStandOn, isBlock, isCannon, isEnd, isPipe, isSupported } from "../tile-roles.js";
import { EMPTY, FLAG_POLE, FLAG_TOP, PIPE_TOP, START } from "../tiles.js";
import { withPins } from "./pins.js";

/** Whether the generated start may stay: the file has none, its tile is free, and it will have a floor. */
function allowsStart({ level: { width, height, tiles }, isKept }: Kept): boolean {
  const floor = (height - 1) * width;
  return !tiles.includes(START) && !isKept[floor - width] && (!isKept[floor] || canStandOn(tiles[floor]));
}

/** Whether the generated flag may stay: the file has none, and all of it is free, from its base to its top. */
function allowsFlag({ level: { width, height, tiles }, isKept }: Kept): boolean {
  for (let rise = 1; rise <= POLE_HEIGHT + 2; rise++) if (isKept[(height - rise) * width - 1]) return false;
  return !tiles.includes(FLAG_TOP) && !tiles.includes(FLAG_POLE);
}

/**
 * Returns a repair that sets the pinned tiles, which makes the kept things sound, and then mends the free
 * things: a pipe or a cannon that the seam cut short gets a top, and anything without support is removed, as are
 * a pipe whose right half would cover a kept tile and a second start or flag.
 *
 * Like `repair`, it works upward and rightward, so the tiles that a tile depends on are final before it is.
 * Kept things depend only on kept and pinned tiles, which the pass never changes.
 */
export function createSeamRepair(kept: Kept): SeamRepair {
  const fixed = withPins(kept);
  const { width, height, tiles: fixedTiles } = fixed.level;
  const isFixed = fixed.isKept;
  const keepsStart = allowsStart(fixed);
  const keepsFlag = allowsFlag(fixed);
  const pinned: number[] = [];
  const free = new Int32Array(isFixed.reduce((count, bit) => count + 1 - bit, 0));
  for (let first = (height - 1) * width, count = 0; first >= 0; first -= width) {
    for (let at = first; at < first + width; at++) {
      if (!isFixed[at]) free[count++] = at;
      else if (!kept.isKept[at]) pinned.push(at);
    }
  }

  function mayStay(tiles: Uint8Array, at: number): boolean {
    const tile = tiles[at];
    const below = at + width;
    if (isEnd(tile)) return tile === START ? keepsStart : keepsFlag;
    if (isCannon(tile)) return isBlock(tiles[below]) || (isCannon(tiles[below]) && !isFixed[below]);
    if (!isPipe(tile)) return isSupported(tile, tiles[below]);
    const hasBase = isBlock(tiles[below]) || (isPipe(tiles[below]) && !isFixed[below]);
    return hasBase && at % width < width - 2 && !isFixed[at + 1];
  }

  return ({ tiles }) => {
    for (let i = 0; i < pinned.length; i++) tiles[pinned[i]] = fixedTiles[pinned[i]];
    for (let i = 0; i < free.length; i++) {
      const at = free[i];
      const tile = tiles[at];
      if (tile < PIPE_TOP) continue;
      if (!mayStay(tiles, at)) tiles[at] = EMPTY;
      else if (isPipe(tile) || isCannon(tile)) putOnTop(tiles, at, width);
    }
  };
}
