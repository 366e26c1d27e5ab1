import type { Random, Size } from "@evolevel/contract";
import { OPEN, WALL } from "../../tiles.js";

/** Wide enough for a cell next to the grid to have four neighbours. */
const FRAME = 2;

/**
 * A maze that is nothing but its solution: a path from corner to corner that never touches itself. So each
 * of its cells has exactly two neighbours on it. The two ends get their second in the frame.
 *
 * `refill` is the hot loop of the search for long paths. It clears a window and lists, cell by cell, every
 * filling that gives each path cell two neighbours again. Such a filling is one path plus perhaps some
 * closed loops, so a walk along the path then rejects the fillings that have a loop.
 */
export class Snake {
  length = 0;
  readonly #size: Size;
  readonly #stride: number;
  /** 1 on the path. */
  readonly #cells: Uint8Array;
  readonly #start: number;
  readonly #end: number;
  // The window's cells in reading order: where each is, what it may be, what it was, and the best so far.
  readonly #places: Int32Array;
  readonly #allowed: Uint8Array;
  readonly #before: Uint8Array;
  readonly #chosen: Uint8Array;
  readonly #window: number;
  readonly #area: number;
  #fillings = 0;

  /** `window` is the side of the square that `refill` works on. */
  constructor(size: Size, window: number) {
    this.#window = window;
    this.#area = window * window;
    this.#size = size;
    this.#stride = size.width + 2 * FRAME;
    this.#cells = new Uint8Array(this.#stride * (size.height + 2 * FRAME));
    this.#start = this.#cellAt(0, 0);
    this.#end = this.#cellAt(size.width - 1, size.height - 1);
    this.#places = new Int32Array(this.#area);
    this.#allowed = new Uint8Array(this.#area);
    this.#before = new Uint8Array(this.#area);
    this.#chosen = new Uint8Array(this.#area);
  }

  #cellAt(x: number, y: number): number {
    return (y + FRAME) * this.#stride + x + FRAME;
  }

  clear(): void {
    this.#cells.fill(0);
    this.#cells[this.#start - 1] = 1;
    this.#cells[this.#end + 1] = 1;
    this.length = 0;
  }

  add(x: number, y: number): void {
    this.#cells[this.#cellAt(x, y)] = 1;
    this.length++;
  }

  drawOn(tiles: Uint8Array): void {
    const { width, height } = this.#size;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) tiles[y * width + x] = this.#cells[this.#cellAt(x, y)] ? OPEN : WALL;
    }
  }

  /**
   * Refills a window, choosing uniformly among the fillings that shorten the path by no more than `slack`
   * cells.
   */
  refill(left: number, top: number, slack: number, random: Random): void {
    const cells = this.#cells;
    const places = this.#places;
    const stride = this.#stride;

    let inside = 0;
    for (let y = 0, i = 0; y < this.#window; y++) {
      for (let x = 0; x < this.#window; x++, i++) {
        places[i] = this.#cellAt(left + x, top + y);
        this.#before[i] = cells[places[i]];
        inside += cells[places[i]];
        cells[places[i]] = 0;
      }
    }
    // A path cell outside has its two neighbours already, so the window cell beside it must stay as it was.
    for (let i = 0; i < this.#area; i++) {
      const at = places[i];
      const isBound = cells[at - 1] | cells[at + 1] | cells[at - stride] | cells[at + stride];
      this.#allowed[i] = isBound ? 1 << this.#before[i] : 3;
    }

    this.#fillings = 0;
    this.#fill(0, 0, this.#area - inside + slack, random);
    let change = 0;
    let differs = 0;
    for (let i = 0; i < this.#area; i++) {
      cells[places[i]] = this.#chosen[i];
      change += this.#chosen[i] - this.#before[i];
      differs |= this.#chosen[i] ^ this.#before[i];
    }
    if (!differs || this.#walk() === this.length + change) this.length += change;
    else for (let i = 0; i < this.#area; i++) cells[places[i]] = this.#before[i];
  }

  #neighbours(at: number): number {
    const cells = this.#cells;
    return cells[at - 1] + cells[at + 1] + cells[at - this.#stride] + cells[at + this.#stride];
  }

  /** Tries both values of window cell `i`, in column `x`, while at most `walls` more cells may become walls. */
  #fill(i: number, x: number, walls: number, random: Random): void {
    const cells = this.#cells;
    if (i === this.#area) {
      for (let last = i - this.#window; last < i; last++) {
        if (cells[this.#places[last]] && this.#neighbours(this.#places[last]) !== 2) return;
      }
      if (random.below(++this.#fillings) > 0) return;
      for (let j = 0; j < i; j++) this.#chosen[j] = cells[this.#places[j]];
      return;
    }
    const at = this.#places[i];
    let allowed = this.#allowed[i];
    // This is the last neighbour of the cell above, and the last but one of the cell to the left.
    if (i >= this.#window && cells[at - this.#stride]) allowed &= 4 >> this.#neighbours(at - this.#stride);
    if (x > 0 && cells[at - 1]) allowed &= LEFT_ALLOWS[this.#neighbours(at - 1)];
    const nextX = x + 1 === this.#window ? 0 : x + 1;
    if (allowed & 1 && walls > 0) this.#fill(i + 1, nextX, walls - 1, random);
    if (allowed & 2 && this.#neighbours(at) <= 2) {
      cells[at] = 1;
      this.#fill(i + 1, nextX, walls, random);
      cells[at] = 0;
    }
  }

  /** How many cells lie on the path from the start to the end. */
  #walk(): number {
    const cells = this.#cells;
    const stride = this.#stride;
    let count = 1;
    // With two neighbours, the offset to the next cell is the sum of both offsets less the one back.
    for (let at = this.#start, step = 1; at !== this.#end; count++) {
      step += cells[at + 1] - cells[at - 1] + stride * (cells[at + stride] - cells[at - stride]);
      at += step;
    }
    return count;
  }
}

/** By how many neighbours a path cell has so far: bit 0 if its right one may be a wall, bit 1 if path. */
const LEFT_ALLOWS = Uint8Array.of(2, 3, 1, 0, 0);
