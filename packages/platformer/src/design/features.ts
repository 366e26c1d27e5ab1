import type { Level, LevelSpec } from "@evolevel/core";
import { EFFECTS, FLOOR, WALL } from "../physics/stage.js";
import { createFastReach, TALLEST_FOR_BITS } from "../reach/fast-reach.js";
import { createPlainReach } from "../reach/plain-reach.js";
import type { Reach } from "../reach/reach.js";
import { canStandOn, isFirm, isPipe } from "../tile-roles.js";
import { COURSE_TILE, tabulate } from "../tile-table.js";
import * as Tile from "../tiles.js";

// What a tile is to a designer. Ground is the bottom row, a step is solid that is piled on it, and a ledge
// is solid in mid-air or a one-way platform. Blocks are bricks and question blocks, and a secret is a hidden one.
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

/** The part that each tile is when it is not piled on the ground. */
const PARTS = tabulate(({ stops, cannon, enemy, hurts, gives }, tile) => {
  if (isPipe(tile)) return PIPE;
  if (cannon) return CANNON;
  if (stops === "rising") return SECRET;
  if (stops) return COURSE_TILE[tile] === Tile.SOLID ? LEDGE : BLOCK;
  if (enemy) return ENEMY;
  if (hurts) return SPIKES;
  return gives ? COIN : AIR;
});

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
  /** For each column, how high the ground and what is piled on it reach; 0 for a gap. Ground may rest on scenery. */
  readonly pile: Int32Array;
  readonly reach: Reach;
  /** A byte a tile: 1 where the reach sees flat ground, solid in the bottom row and else empty. */
  readonly isFlattened: Uint8Array;

  constructor(spec: LevelSpec, isFlattened: Uint8Array = new Uint8Array(spec.width * spec.height)) {
    this.width = spec.width;
    this.height = spec.height;
    this.parts = new Uint8Array(spec.width * spec.height);
    this.things = new Int32Array(this.parts.length);
    this.pile = new Int32Array(spec.width);
    this.reach = spec.height <= TALLEST_FOR_BITS ? createFastReach(spec) : createPlainReach(spec);
    this.isFlattened = isFlattened;
  }

  /** How many columns the hero stays short of the one before the flag's. */
  shortfall(): number {
    for (let x = this.width - 2; x > 0; x--)
      for (let y = this.height - 1; y >= 0; y--) if (this.reach.isReached(x, y)) return this.width - 2 - x;
    return this.width - 2;
  }

  read({ tiles }: Level): void {
    const { width, height, parts, things, pile, reach, isFlattened } = this;
    const bottom = (height - 1) * width;
    parts.fill(AIR);
    reach.clear();
    for (let x = 0; x < width; x++) {
      const tile = tiles[bottom + x];
      pile[x] = Number(canStandOn(tile));
      parts[bottom + x] = pile[x] ? GROUND : AIR;
      reach.add(x, height - 1, isFlattened[bottom + x] ? WALL | FLOOR : EFFECTS[tile]);
    }
    let count = 0;
    for (let y = height - 2; y >= 0; y--) {
      for (let x = 0, at = y * width; x < width - 1; x++, at++) {
        const tile = tiles[at];
        if (tile === Tile.EMPTY && parts[at] === AIR) continue;
        const isCovered = parts[at] === PIPE && !isFirm(tile);
        const isPiled = pile[x] === height - 1 - y && (isCovered || isFirm(tile));
        let part = isCovered ? PIPE : PARTS[tile];
        if (part === LEDGE && isPiled) part = STEP;
        parts[at] = part;
        if (part === AIR) continue;
        if (isPipe(tile) && x < width - 2) parts[at + 1] = PIPE;
        things[count++] = at;
        if (!isFlattened[at]) reach.add(x, y, isCovered ? WALL | FLOOR : EFFECTS[tile]);
        const restsOnScenery = pile[x] === 0 && tiles[bottom + x] === Tile.SCENERY && isFloor(part);
        if (isPiled || restsOnScenery) pile[x] = height - y;
      }
    }
    if (tiles[bottom + width - 1] === Tile.SCENERY) pile[width - 1] = pile[width - 2];
    this.thingCount = count;
    const start = tiles.indexOf(Tile.START);
    reach.search(start < 0 ? undefined : { x: start % width, y: Math.floor(start / width) });
  }
}
