// Other tools mark a flag with one tile, at the foot of its pole.
import type { Level, Warn } from "@evolevel/contract";
import { POLE_HEIGHT } from "../blank.js";
import { EMPTY, FLAG_POLE, FLAG_TOP } from "../tiles.js";

const isFlag = (tile: number): boolean => tile === FLAG_POLE || tile === FLAG_TOP;

/** Grows each foot into the usual pole and top, as far as there is room. */
export function raiseFlags({ width, tiles }: Level): void {
  for (let foot = 0; foot < tiles.length; foot++) {
    if (tiles[foot] !== FLAG_POLE) continue;
    let top = foot;
    for (let rise = 0; rise < POLE_HEIGHT && tiles[top - width] === EMPTY; rise++) {
      top -= width;
      tiles[top] = FLAG_POLE;
    }
    tiles[top] = FLAG_TOP;
  }
}

/** Leaves only the foot of the rightmost flag. */
export function lowerFlag(level: Level, warn: Warn): Level {
  const { width } = level;
  let foot = -1;
  for (let at = 0; at < level.tiles.length; at++)
    if (isFlag(level.tiles[at]) && at % width >= foot % width) foot = at;
  const tiles = level.tiles.map((tile, at) => (at === foot ? FLAG_POLE : isFlag(tile) ? EMPTY : tile));
  const raised = tiles.slice();
  raiseFlags({ ...level, tiles: raised });
  if (raised.some((tile, at) => tile !== level.tiles[at])) warn("Kept only the foot of the rightmost flag.");
  return { ...level, tiles };
}
