import type { Level, Point, Size } from "@evolevel/contract";
import { isRightOfPipe } from "../pipes.js";
import { type EnemyTraits, TILES, tabulate } from "../tile-table.js";
import { FLAG_POLE, FLAG_TOP, START } from "../tiles.js";
import { type Motion, motionOf } from "./motion.js";

// What a tile does to a body, as bits.
export const WALL = 1;
export const FLOOR = 2;
export const HIDDEN = 4;
export const HURTS = 8;

const STOPPING = { all: WALL | FLOOR, falling: FLOOR, rising: HIDDEN } as const;
export const EFFECTS: Uint8Array = tabulate(({ stops, hurts }) => (stops ? STOPPING[stops] : hurts && HURTS));

export interface Spawn extends Point {
  readonly tile: number;
  readonly traits: EnemyTraits;
}

/** A level as it is played. Blocks never break, so none of this changes during a game. */
export interface Stage extends Size {
  readonly motion: Motion;
  /** 1 for each tile that stops a body from every side. */
  readonly solid: Uint8Array;
  /** For each tile, the bits of what it does to a body. */
  readonly effects: Uint8Array;
  /** In tiles, as are the lists below, which are in order of x. */
  readonly start: Point;
  readonly goalColumn: number;
  /** Where the enemies stand at first. */
  readonly spawns: readonly Spawn[];
  /** @deprecated The former name of `spawns`. */
  readonly lairs: readonly Point[];
  /** The top left tiles of the pipes that hold a plant. */
  readonly plants: readonly Point[];
  readonly cannons: readonly Point[];
  readonly hasSpikes: boolean;
}

/**
 * Prepares a level for play, with the hero of its `game`. If the level has no start, the hero begins on the leftmost
 * ground. The goal is the rightmost flag, or else the last column.
 */
export function createStage(level: Level): Stage {
  const { width, height, tiles } = level;
  const effects = tiles.map((tile, at) => (isRightOfPipe(level, at) ? WALL | FLOOR : EFFECTS[tile]));
  const spawns: Spawn[] = [];
  const plants: Point[] = [];
  const cannons: Point[] = [];
  let start: Point | undefined;
  let ground: Point | undefined;
  let goalColumn = width - 1;
  for (let x = 0; x < width; x++) {
    for (let y = height - 1; y >= 0; y--) {
      const at = y * width + x;
      const tile = tiles[at];
      const { enemy, hasPlant, cannon } = TILES[tile];
      if (hasPlant) plants.push({ x, y });
      if (cannon === "muzzle") cannons.push({ x, y });
      if (effects[at] & (WALL | HURTS)) continue;
      if (effects[at + width] & FLOOR) ground ??= { x, y };
      if (tile === START) start ??= { x, y };
      else if (enemy) spawns.push({ x, y, tile, traits: enemy });
      else if (tile === FLAG_TOP || tile === FLAG_POLE) goalColumn = x;
    }
  }
  return {
    width,
    height,
    motion: motionOf(level),
    solid: effects.map((bits) => bits & WALL),
    effects,
    start: start ?? ground ?? { x: 0, y: -1 },
    goalColumn,
    spawns,
    lairs: spawns,
    plants,
    cannons,
    hasSpikes: effects.includes(HURTS),
  };
}
