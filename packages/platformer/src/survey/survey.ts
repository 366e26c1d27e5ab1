// The first half of the design metrics: one look at every tile, which counts things and sums up each column.
import type { Level, Metrics, Size } from "@evolevel/core";

// What a tile is to a designer. Ground is the bottom row, a step is a block that is piled on it, and a ledge is
// solid in mid-air or a one-way platform. Blocks are bricks and question blocks in mid-air, and a secret is a
// hidden one. A roof, which is the blocks that hang from the top row, counts as air.
export const AIR = 0;
export const GROUND = 1;
export const STEP = 2;
export const LEDGE = 3;
export const BLOCK = 4;
export const PIPE = 5;
export const CANNON = 6;
export const ENEMY = 7;
export const COIN = 8;
export const SPIKES = 9;
export const SECRET = 10;

export function isFloor(part: number): boolean {
  return part >= GROUND && part <= CANNON;
}

/** An entry for each column. The flag's column has only its ground. */
export interface Columns {
  /** How high the ground and what is piled on it reach; 0 for a gap. Ground may rest on scenery. */
  readonly pile: Int32Array;
  /** The height of the lowest place to land, or 0. */
  readonly footing: Int32Array;
  /** How many floors the hero can get onto. */
  readonly floors: Int32Array;
  /** Free enemies, plants and cannons. */
  readonly enemies: Int32Array;
  /** Bit n is set if it has the part n above the bottom row; in `freeParts`, on a tile that is not kept. */
  readonly parts: Int32Array;
  readonly freeParts: Int32Array;
  /** Equal for columns that look alike. */
  readonly shapes: Int32Array;
}

export function createColumns({ width }: Size): Columns {
  const column = (): Int32Array => new Int32Array(width);
  const [pile, footing, floors, enemies, parts, freeParts, shapes] = Array.from({ length: 7 }, column);
  return { pile, footing, floors, enemies, parts, freeParts, shapes };
}

/** From masks with a bit for each row. */
export function shapeOf(floors: number, blocks: number, enemies: number, coins: number): number {
  return (
    floors ^ Math.imul(blocks, 0x2c1b3c6d) ^ Math.imul(enemies, 0x297a2d39) ^ Math.imul(coins, 0x01000193)
  );
}

/** Fills the columns, and writes the metrics that count tiles. */
export type Survey = (level: Level, columns: Columns, metrics: Metrics) => void;

/** A thing this near to either end of the level crowds the start or the flag. */
export const END_MARGIN = 3;
/** Floor that an enemy needs ahead of it, or it falls off before anyone meets it. */
export const FLOOR_AHEAD = 3;
