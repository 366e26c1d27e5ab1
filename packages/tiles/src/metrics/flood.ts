import type { Size } from "@evolevel/contract";
import { NOWHERE, neighbourOf, SIDES } from "../grid/neighbour.js";

const UNSEEN = -1;

/** For each tile of a legend, 1 if a flood may go through it. */
export type Passable = Uint8Array;

/** A breadth-first search, in memory that it reuses. */
export class Flood {
  /** The first `reached` are the cells that it has come to, nearest first. */
  readonly cells: Int32Array;
  reached = 0;
  /** By cell, the steps from the nearest source. */
  readonly steps: Int32Array;
  readonly #size: Size;
  #done = 0;

  constructor({ width, height }: Size) {
    this.#size = { width, height };
    this.cells = new Int32Array(width * height);
    this.steps = new Int32Array(width * height);
  }

  clear(): void {
    this.steps.fill(UNSEEN);
    this.reached = this.#done = 0;
  }

  has(at: number): boolean {
    return this.steps[at] !== UNSEEN;
  }

  add(at: number, steps = 0): void {
    this.steps[at] = steps;
    this.cells[this.reached++] = at;
  }

  /** Spreads from all cells added. It enters tiles that are `enterable`, but goes on only from `passable` ones. */
  spread(tiles: Uint8Array, passable: Passable, enterable: Passable = passable): void {
    for (; this.#done < this.reached; this.#done++) {
      const at = this.cells[this.#done];
      if (!passable[tiles[at]] && this.steps[at] > 0) continue;
      for (let side = 0; side < SIDES; side++) {
        const next = neighbourOf(this.#size, at, side);
        if (next !== NOWHERE && enterable[tiles[next]] && !this.has(next)) this.add(next, this.steps[at] + 1);
      }
    }
  }
}
