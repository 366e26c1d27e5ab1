import type { Level, LevelSpec } from "@evolevel/contract";
import { EFFECTS, FLOOR, WALL } from "../physics/stage.js";
import { canStandOn, isBlock, isFirm, isPipe } from "../tile-roles.js";
import { COURSE_TILE, tabulate } from "../tile-table.js";
import * as Tile from "../tiles.js";
import { createFastReach } from "./fast-reach.js";
import { TALLEST_FOR_BITS } from "./kernel.js";
import { AIR, BLOCK, CANNON, COIN, ENEMY, GROUND, LEDGE, PIPE, SECRET, SPIKES, STEP } from "./parts.js";
import { createPlainReach } from "./plain-reach.js";
import type { Reach } from "./reach.js";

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
 * What the plain survey needs to know of a level. `read` refills it, so nothing is allocated for each level.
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
  /** For each tile, 1 if `reach` treats it as flat ground: solid in the bottom row, and empty above. */
  readonly isFlattened: Uint8Array;
  /** For each column, how many rows the roof has. */
  readonly #roof: Int32Array;

  constructor(spec: LevelSpec, isFlattened: Uint8Array = new Uint8Array(spec.width * spec.height)) {
    this.width = spec.width;
    this.height = spec.height;
    this.parts = new Uint8Array(spec.width * spec.height);
    this.things = new Int32Array(this.parts.length);
    this.pile = new Int32Array(spec.width);
    this.reach = spec.height <= TALLEST_FOR_BITS ? createFastReach(spec) : createPlainReach(spec);
    this.isFlattened = isFlattened;
    this.#roof = new Int32Array(spec.width);
  }

  /** Whether the hero gets onto a floor. */
  isStoodOn(x: number, y: number): boolean {
    return y > 0 && this.reach.isReached(x, y - 1, 1);
  }

  /** By how many columns the hero falls short of the column before the flag. */
  shortfall(): number {
    for (let x = this.width - 1; x > 0; x--)
      for (let y = this.height - 1; y >= 0; y--)
        if (this.reach.isReached(x, y)) return Math.max(0, this.width - 2 - x);
    return this.width - 2;
  }

  read({ tiles }: Level): void {
    const { width, height, parts, things, pile, reach, isFlattened } = this;
    const roof = this.#roof;
    const bottom = (height - 1) * width;
    parts.fill(AIR);
    reach.clear();
    for (let x = 0; x < width; x++) {
      const tile = tiles[bottom + x];
      pile[x] = Number(canStandOn(tile));
      parts[bottom + x] = pile[x] ? GROUND : AIR;
      for (roof[x] = 0; isBlock(tiles[roof[x] * width + x]); ) roof[x]++;
      if (roof[x] === height) roof[x] = 0;
      reach.add(x, height - 1, isFlattened[bottom + x] ? WALL | FLOOR : EFFECTS[tile]);
    }
    let count = 0;
    for (let y = height - 2; y >= 0; y--) {
      for (let x = 0, at = y * width; x < width - 1; x++, at++) {
        const tile = tiles[at];
        if (tile === Tile.EMPTY && parts[at] === AIR) continue;
        if (y < roof[x]) {
          if (!isFlattened[at]) reach.add(x, y, WALL | FLOOR);
          parts[at] = AIR;
          continue;
        }
        const isCovered = parts[at] === PIPE && !isFirm(tile);
        const isPiled = pile[x] === height - 1 - y && (isCovered || isFirm(tile));
        let part = isCovered ? PIPE : PARTS[tile];
        if ((part === LEDGE || part === BLOCK) && isPiled) part = STEP;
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
