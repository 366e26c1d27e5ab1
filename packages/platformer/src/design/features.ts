import type { Level, Size } from "@evolevel/core";
import { createKernel, type Kernel } from "../metrics/kernel.js";
import { isFirm, isPipe } from "../tile-roles.js";
import * as Tile from "../tiles.js";

// What a tile is to a designer. Ground is the bottom row, a step is solid that is piled on it, and a ledge
// is solid in mid-air. Blocks are bricks and question blocks.
export const AIR = 0;
export const GROUND = 1;
export const STEP = 2;
export const LEDGE = 3;
export const BLOCK = 4;
export const PIPE = 5;
export const ENEMY = 6;
export const COIN = 7;

export function isFloor(part: number): boolean {
  return part >= GROUND && part <= PIPE;
}

/**
 * What the design metrics need to know of a level. `read` refills it, so nothing is allocated for each level.
 */
export class Features {
  readonly width: number;
  readonly height: number;
  /** The part that each tile is. Pipes have their full width, and the flag's column is left out. */
  readonly parts: Uint8Array;
  /** The indices of the tiles above the bottom row that are not air, from the bottom up. */
  readonly things: Int32Array;
  thingCount = 0;
  /** For each column, how high the ground and what is piled on it reach; 0 for a gap. */
  readonly pile: Int32Array;
  readonly #kernel: Kernel;
  readonly #flattened: readonly number[];

  /**
   * The search sees the tiles listed in `flattened` as flat ground: solid in the bottom row, and else empty.
   */
  constructor(size: Size, flattened: readonly number[] = []) {
    this.#flattened = flattened;
    this.width = size.width;
    this.height = size.height;
    this.parts = new Uint8Array(size.width * size.height);
    this.things = new Int32Array(this.parts.length);
    this.pile = new Int32Array(size.width);
    this.#kernel = createKernel(size);
  }

  /** Whether the classic search, run on the level as it is played, comes to a tile. */
  isReached(x: number, y: number): boolean {
    // The search stops short of the last two columns, so they count as reached if the column before them is.
    return y >= 0 && y < this.height && this.#kernel.exports.isReached(Math.min(x, this.width - 3), y) !== 0;
  }

  /** How many columns short of the goal that search ends. */
  shortfall(): number {
    return this.#kernel.exports.shortfall();
  }

  read({ tiles }: Level): void {
    const { width, height, parts, things, pile } = this;
    const played = this.#kernel.tiles;
    const bottom = (height - 1) * width;
    parts.fill(AIR);
    played.fill(Tile.EMPTY);
    for (let x = 0; x < width; x++) {
      pile[x] = Number(isFirm(tiles[bottom + x]));
      parts[bottom + x] = pile[x] ? GROUND : AIR;
      played[bottom + x] = pile[x] ? Tile.SOLID : Tile.EMPTY;
    }
    let count = 0;
    for (let y = height - 2; y >= 0; y--) {
      for (let x = 0, at = y * width; x < width - 1; x++, at++) {
        const tile = tiles[at];
        if (tile === Tile.EMPTY && parts[at] === AIR) continue;
        const isPiled = pile[x] === height - 1 - y;
        const part = parts[at] === PIPE && !isFirm(tile) ? PIPE : partOf(tile, isPiled);
        parts[at] = part;
        if (part === AIR) continue;
        if (isPipe(tile) && x < width - 2) parts[at + 1] = PIPE;
        things[count++] = at;
        if (!isFloor(part)) continue;
        played[at] = Tile.SOLID;
        if (isPiled) pile[x]++;
      }
    }
    this.thingCount = count;
    const flattened = this.#flattened;
    for (let i = 0; i < flattened.length; i++)
      played[flattened[i]] = flattened[i] < bottom ? Tile.EMPTY : Tile.SOLID;
    this.#kernel.exports.search();
  }
}

function partOf(tile: number, isPiled: boolean): number {
  if (tile === Tile.SOLID) return isPiled ? STEP : LEDGE;
  if (isFirm(tile)) return isPipe(tile) ? PIPE : BLOCK;
  if (tile === Tile.ENEMY) return ENEMY;
  return tile === Tile.COIN ? COIN : AIR;
}
