import type { Level, Point } from "@evolevel/core";
import { isRightOfPipe } from "../pipes.js";
import { isFirm } from "../tile-roles.js";
import { ENEMY, FLAG_POLE, FLAG_TOP, START } from "../tiles.js";

export const TICKS_PER_SECOND = 24;

/** A level as it is played. Blocks never break, so none of this changes during a game. */
export interface Stage {
  readonly width: number;
  readonly height: number;
  /** 1 for each tile that stops a body. */
  readonly solid: Uint8Array;
  /** In tiles. */
  readonly start: Point;
  readonly goalColumn: number;
  /** Where the enemies stand at first, in tiles and in order of x. */
  readonly spawns: readonly Point[];
  /** @deprecated The former name of `spawns`. */
  readonly lairs: readonly Point[];
}

/**
 * Prepares a level for play. With no start, the hero begins on the leftmost ground. The goal is the rightmost
 * flag, or the last column.
 */
export function createStage(level: Level): Stage {
  const { width, height, tiles } = level;
  const solid = tiles.map((tile, at) => Number(isFirm(tile) || isRightOfPipe(level, at)));
  const spawns: Point[] = [];
  let start: Point | undefined;
  let ground: Point | undefined;
  let goalColumn = width - 1;
  for (let x = 0; x < width; x++) {
    for (let y = height - 1; y >= 0; y--) {
      const at = y * width + x;
      if (solid[at]) continue;
      if (solid[at + width]) ground ??= { x, y };
      if (tiles[at] === START) start ??= { x, y };
      else if (tiles[at] === ENEMY) spawns.push({ x, y });
      else if (tiles[at] === FLAG_TOP || tiles[at] === FLAG_POLE) goalColumn = x;
    }
  }
  return {
    width,
    height,
    solid,
    start: start ?? ground ?? { x: 0, y: -1 },
    goalColumn,
    spawns,
    lairs: spawns,
  };
}
