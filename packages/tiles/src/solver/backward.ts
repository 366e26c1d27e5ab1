// A breadth-first search backward from a solved Sokoban level, pulling boxes. A state's depth is the fewest pushes
// that solve it, so one search rates every possible start.
//
// It also finds the fewest changes between boxes among those solutions. Each state keeps that number, and which boxes
// may be pushed first to reach it. A solution that starts with another box has at least one change more, so pulling
// that box again can never beat pulling it after one of the kept ones.
import type { Size } from "@evolevel/contract";

/** A row of the board is the bits of one integer, and a cell is `ROW * y + x`. Rows and columns count from 1. */
export const ROW = 32;
/** The most columns, and the most rows. */
export const LONGEST_SIDE = ROW - 2;
export const MOST_BOXES = 30;
const STEPS = Int32Array.of(-1, 1, -ROW, ROW);

export class BackwardSearch {
  /** The cells that are no walls, by row. Set them before a search. The first and the last row stay empty. */
  readonly floor: Int32Array;
  /** How many states have their final depth and changes. */
  done = 0;
  /** For each state: its boxes' cells in rising order, the rows of the hero's region, its pushes, and its changes. */
  readonly boxes: Uint16Array;
  readonly regions: Int32Array;
  readonly depths: Uint16Array;
  readonly changes: Uint16Array;
  readonly boxCount: number;
  readonly #firstBoxes: Int32Array;
  readonly #slots: Int32Array;
  readonly #slotOf: Int32Array;
  readonly #free: Int32Array;
  readonly #pulled: Uint16Array;
  readonly #mostStates: number;
  #count = 0;
  /** The first state of the greatest depth so far. */
  #layer = 0;

  constructor({ width, height }: Size, boxCount: number, mostStates: number) {
    const room = mostStates + 4 * boxCount + width * height;
    this.boxCount = boxCount;
    this.#mostStates = mostStates;
    this.floor = new Int32Array(height + 2);
    this.#free = new Int32Array(height + 2);
    this.boxes = new Uint16Array(room * boxCount);
    this.regions = new Int32Array(room * (height + 2));
    this.depths = new Uint16Array(room);
    this.changes = new Uint16Array(room);
    this.#firstBoxes = new Int32Array(room);
    this.#slotOf = new Int32Array(room);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * room)));
    this.#pulled = new Uint16Array(boxCount);
  }

  /** Starts from boxes on these cells, in rising order, with the hero anywhere. */
  begin(targets: ArrayLike<number>): void {
    for (let id = 0; id < this.#count; id++) this.#slots[this.#slotOf[id]] = 0;
    this.#count = 0;
    this.#pulled.set(targets);
    this.#clearFree(this.#pulled, 0);
    for (let cell = ROW; cell < ROW * this.floor.length; cell++)
      if ((this.#free[cell >> 5] >> cell) & 1) this.#reach(cell, 0, 0, -1);
    this.done = this.#count;
    this.#layer = 0;
  }

  /** Finds the states of the next depth. Returns false if there are none, or too many. */
  deepen(): boolean {
    const end = this.#count;
    for (let id = this.#layer; id < end; id++) {
      if (this.#count >= this.#mostStates) return false;
      this.#expand(id);
    }
    this.#layer = end;
    this.done = this.#count;
    return this.#count > end;
  }

  /** Returns the number of the state with these boxes and the hero on this cell, or -1 if it is not among those done. */
  find(boxes: ArrayLike<number>, hero: number): number {
    this.#pulled.set(boxes);
    const id = this.#slots[this.#slotFor(hero)] - 1;
    return id < this.done ? id : -1;
  }

  #clearFree(boxes: Uint16Array, first: number): void {
    const free = this.#free;
    for (let y = 1; y < free.length - 1; y++) free[y] = this.floor[y];
    for (let box = first; box < first + this.boxCount; box++) free[boxes[box] >> 5] &= ~(1 << boxes[box]);
  }

  #expand(id: number): void {
    const { boxes, regions, boxCount } = this;
    const free = this.#free;
    const pulled = this.#pulled;
    const region = id * free.length;
    const first = id * boxCount;
    this.#clearFree(boxes, first);
    for (let box = 0; box < boxCount; box++) {
      const from = boxes[first + box];
      const changes = this.changes[id] + 1 - ((this.#firstBoxes[id] >> box) & 1);
      for (let side = 0; side < 4; side++) {
        const to = from + STEPS[side];
        const hero = to + STEPS[side];
        if (!((regions[region + (to >> 5)] >> to) & 1 && (free[hero >> 5] >> hero) & 1)) continue;
        for (let other = 0; other < boxCount; other++) pulled[other] = boxes[first + other];
        let place = box;
        for (; place > 0 && pulled[place - 1] > to; place--) pulled[place] = pulled[place - 1];
        for (; place < boxCount - 1 && pulled[place + 1] < to; place++) pulled[place] = pulled[place + 1];
        pulled[place] = to;
        free[from >> 5] ^= 1 << from;
        free[to >> 5] ^= 1 << to;
        this.#reach(hero, this.depths[id] + 1, changes, 1 << place);
        free[from >> 5] ^= 1 << from;
        free[to >> 5] ^= 1 << to;
      }
    }
  }

  /** The slot of the state with the pulled boxes whose region has the hero's cell, or else an empty slot. */
  #slotFor(hero: number): number {
    const { boxes, regions, boxCount } = this;
    const pulled = this.#pulled;
    const slots = this.#slots;
    let hash = 0;
    for (let box = 0; box < boxCount; box++) hash = Math.imul(hash + pulled[box], 0x9e3779b1);
    for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const id = slots[slot] - 1;
      if (id < 0) return slot;
      let box = 0;
      while (box < boxCount && boxes[id * boxCount + box] === pulled[box]) box++;
      if (box === boxCount && (regions[id * this.floor.length + (hero >> 5)] >> hero) & 1) return slot;
    }
  }

  #reach(hero: number, depth: number, changes: number, firstBoxes: number): void {
    const slot = this.#slotFor(hero);
    let id = this.#slots[slot] - 1;
    if (id < 0) {
      id = this.#count++;
      this.#slots[slot] = id + 1;
      this.#slotOf[id] = slot;
      for (let box = 0; box < this.boxCount; box++) this.boxes[id * this.boxCount + box] = this.#pulled[box];
      fillRegion(this.regions, id * this.floor.length, this.#free, hero);
      this.depths[id] = depth;
    } else if (this.depths[id] < depth || this.changes[id] < changes) return;
    else if (this.changes[id] === changes) {
      this.#firstBoxes[id] |= firstBoxes;
      return;
    }
    this.changes[id] = changes;
    this.#firstBoxes[id] = firstBoxes;
  }
}

/** Widens some seeds to the whole runs of free cells that they lie in. Adding carries a seed up its run. */
function fillRow(seeds: number, free: number): number {
  let row = (((free + seeds) ^ free) | seeds) & free;
  for (let wider = row | ((row >> 1) & free); wider !== row; wider = row | ((row >> 1) & free)) row = wider;
  return row;
}

/** Writes the rows of the region around a cell. `waiting` has a bit for each row whose neighbours may be able to grow. */
export function fillRegion(regions: Int32Array, first: number, free: Int32Array, cell: number): void {
  for (let y = 0; y < free.length; y++) regions[first + y] = 0;
  regions[first + (cell >> 5)] = fillRow(1 << cell, free[cell >> 5]);
  for (let waiting = 1 << (cell >> 5); waiting !== 0; ) {
    const y = 31 - Math.clz32(waiting);
    waiting ^= 1 << y;
    for (let next = y - 1; next <= y + 1; next += 2) {
      const seeds = regions[first + y] & free[next] & ~regions[first + next];
      if (seeds === 0) continue;
      regions[first + next] |= fillRow(seeds, free[next]);
      waiting |= 1 << next;
    }
  }
}
