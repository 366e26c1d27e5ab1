// Where the hero can get, by a rough model of his jumps that is a thousand times cheaper than the physics.
//
// He jumps straight up, and then has some steps to spend on going across. Each row that he falls earns a few
// more, but he cannot save those up. He keeps his heading in the air, so one sweep over the columns follows all
// the jumps of one heading. Sweeps alternate until one finds no new place to stand.
import type { LevelSpec, Point } from "@evolevel/core";
import { type Abilities, abilitiesOf, STEPS_PER_COLUMN } from "../physics/abilities.js";
import { FLOOR, HURTS, WALL } from "../physics/stage.js";

// What a cell is to the hero's feet, as bits.
const BLOCKED = 1;
const STANDS = 2;
const REACHED = 4;

const NONE = -1;

export class Reach {
  readonly #width: number;
  readonly #height: number;
  readonly #hero: Abilities;
  /** Column by column. */
  readonly #cells: Uint8Array;
  /** For each row of the column in hand, the steps that he has left there. */
  readonly #steps: Int32Array;
  #farthest = 0;

  constructor(spec: LevelSpec) {
    this.#width = spec.width;
    this.#height = spec.height;
    this.#hero = abilitiesOf(spec);
    this.#cells = new Uint8Array(spec.width * spec.height);
    this.#steps = new Int32Array(spec.height);
  }

  clear(): void {
    this.#cells.fill(0);
  }

  /** Adds a tile, by the bits of what it does to a body. */
  add(x: number, y: number, effect: number): void {
    const cells = this.#cells;
    const at = x * this.#height + y;
    if (effect & FLOOR && y > 0) cells[at - 1] |= STANDS;
    if (!(effect & (WALL | HURTS))) return;
    const rows = Math.min(this.#hero.rows, this.#height - y);
    for (let row = 0; row < rows; row++) cells[at + row] |= BLOCKED;
  }

  /** Starts on the floor under a point or, if there is none, on the leftmost. */
  search(start?: Point): void {
    const first = this.#firstFloor(start);
    this.#farthest = 0;
    if (first < 0) return;
    this.#cells[first] |= REACHED;
    this.#sweep(1);
    for (let heading = -1; this.#sweep(heading); ) heading = -heading;
  }

  /** Whether any part of him comes to a tile. */
  isReached(x: number, y: number): boolean {
    if (y < 0) return false;
    const end = Math.min(this.#height, y + this.#hero.rows);
    for (let feet = y; feet < end; feet++) if (this.#cells[x * this.#height + feet] & REACHED) return true;
    return false;
  }

  /** How many columns he stays short of the one before the flag's. */
  get shortfall(): number {
    return Math.max(0, this.#width - 2 - this.#farthest);
  }

  #firstFloor(start?: Point): number {
    const height = this.#height;
    if (start) {
      for (let at = start.x * height + start.y; at < (start.x + 1) * height; at++)
        if (this.#cells[at] === STANDS) return at;
    }
    const highest = this.#cells.indexOf(STANDS);
    return highest < 0 ? -1 : this.#cells.lastIndexOf(STANDS, highest - (highest % height) + height - 1);
  }

  /** Returns whether it found a new place to stand. */
  #sweep(heading: number): boolean {
    const cells = this.#cells;
    const steps = this.#steps.fill(NONE);
    const height = this.#height;
    const { glides, drift } = this.#hero;
    const mostEarned = STEPS_PER_COLUMN - 1 + drift;
    let isNew = false;
    for (let x = heading > 0 ? 0 : this.#width - 1; x >= 0 && x < this.#width; x += heading) {
      const top = x * height;
      let isEntered = false;
      for (let y = 0, falling = NONE; y < height; y++) {
        const cell = cells[top + y];
        const left = cell & BLOCKED ? NONE : Math.max(falling, steps[y] - STEPS_PER_COLUMN);
        steps[y] = left;
        falling = left < 0 || cell & STANDS ? NONE : Math.max(left, Math.min(left + drift, mostEarned));
        if (left < 0) continue;
        isEntered = true;
        isNew ||= cell === STANDS;
        cells[top + y] = cell | REACHED;
      }
      // From the bottom up, since a jump through a one-way platform leads to a further jump.
      for (let y = height - 1; y >= 0; y--) {
        if (cells[top + y] !== (STANDS | REACHED)) continue;
        for (let rise = 0; rise < glides.length && rise <= y; rise++) {
          const cell = cells[top + y - rise];
          if (cell & BLOCKED) break;
          isNew ||= cell === STANDS;
          cells[top + y - rise] = cell | REACHED;
          steps[y - rise] = Math.max(steps[y - rise], glides[rise]);
        }
      }
      if (isEntered && x > this.#farthest) this.#farthest = x;
    }
    return isNew;
  }
}
