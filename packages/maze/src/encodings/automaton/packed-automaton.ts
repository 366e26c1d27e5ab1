// A cellular automaton with a row packed into words, so that a step handles 32 cells at once.
//
// For each word, the eight neighbours are the words above, beside and below, shifted by a bit. Full adders
// sum them into four bit planes of the count, and the rule is a tree of selections over those planes.
// The bits past the last column and the frame around the grid are always set, because outside is wall.
import type { Size } from "@evolevel/contract";

/** For 0 to 8 walls among the neighbours: whether an open cell fills, and then whether a wall opens. */
export const RULE_BITS = 18;
const COUNTS = 9;

export class PackedAutomaton {
  readonly #size: Size;
  readonly #words: number;
  readonly #stride: number;
  readonly #outside: number;
  /** For each neighbour count, all bits set if the cell becomes a wall: first for open cells, then for walls. */
  readonly #rule = new Int32Array(RULE_BITS);
  #cells: Int32Array;
  #next: Int32Array;

  constructor(size: Size) {
    this.#size = size;
    this.#words = Math.ceil(size.width / 32);
    this.#stride = this.#words + 1;
    this.#outside = size.width % 32 === 0 ? 0 : -1 << (size.width % 32);
    this.#cells = new Int32Array(this.#stride * (size.height + 2) + 1).fill(-1);
    this.#next = this.#cells.slice();
  }

  /** Runs the rule at `genome[ruleAt]` on the tiles, in place. */
  run(tiles: Uint8Array, genome: Uint8Array, ruleAt: number, steps: number): void {
    for (let count = 0; count < COUNTS; count++) {
      this.#rule[count] = -genome[ruleAt + count];
      this.#rule[COUNTS + count] = genome[ruleAt + COUNTS + count] - 1;
    }
    const { width, height } = this.#size;
    for (let y = 0; y < height; y++) {
      const first = (y + 1) * this.#stride + 1;
      for (let word = 0; word < this.#words; word++) this.#cells[first + word] = 0;
      for (let x = 0; x < width; x++) this.#cells[first + (x >> 5)] |= tiles[y * width + x] << x;
      this.#cells[first + this.#words - 1] |= this.#outside;
    }
    for (let step = 0; step < steps && this.#step(); step++);
    for (let y = 0; y < height; y++) {
      const first = (y + 1) * this.#stride + 1;
      for (let x = 0; x < width; x++) tiles[y * width + x] = (this.#cells[first + (x >> 5)] >> x) & 1;
    }
  }

  /** Returns whether anything changed. */
  #step(): boolean {
    const cells = this.#cells;
    const next = this.#next;
    const rule = this.#rule;
    const stride = this.#stride;
    let changed = 0;
    for (let first = stride + 1; first < cells.length - stride; first += stride) {
      const last = first + this.#words - 1;
      for (let at = first; at <= last; at++) {
        const own = cells[at];
        const up = cells[at - stride];
        const down = cells[at + stride];
        const upLeft = (up << 1) | (cells[at - stride - 1] >>> 31);
        const upRight = (up >>> 1) | (cells[at - stride + 1] << 31);
        const left = (own << 1) | (cells[at - 1] >>> 31);
        const right = (own >>> 1) | (cells[at + 1] << 31);
        const downLeft = (down << 1) | (cells[at + stride - 1] >>> 31);
        const downRight = (down >>> 1) | (cells[at + stride + 1] << 31);

        const upOnes = upLeft ^ up ^ upRight;
        const upTwos = majority(upLeft, up, upRight);
        const downOnes = downLeft ^ down ^ downRight;
        const downTwos = majority(downLeft, down, downRight);
        const ones = upOnes ^ downOnes ^ left ^ right;
        const carriedTwos = majority(upOnes, downOnes, left ^ right);
        const rowTwos = upTwos ^ downTwos ^ (left & right);
        const rowFours = majority(upTwos, downTwos, left & right);
        const twos = rowTwos ^ carriedTwos;
        const fours = rowFours ^ (rowTwos & carriedTwos);
        const eights = rowFours & rowTwos & carriedTwos;

        const ifOpen = select(eights, rule[8], lookUp(rule, 0, ones, twos, fours));
        const ifWall = select(eights, rule[COUNTS + 8], lookUp(rule, COUNTS, ones, twos, fours));
        next[at] = select(own, ifWall, ifOpen) | (at === last ? this.#outside : 0);
        changed |= next[at] ^ own;
      }
    }
    this.#cells = next;
    this.#next = cells;
    return changed !== 0;
  }
}

function majority(a: number, b: number, c: number): number {
  return (a & b) | (c & (a ^ b));
}

function select(mask: number, ifSet: number, ifClear: number): number {
  return ifClear ^ (mask & (ifSet ^ ifClear));
}

/** For each cell, the rule's entry for its count from 0 to 7. */
function lookUp(rule: Int32Array, at: number, ones: number, twos: number, fours: number): number {
  const low = select(twos, select(ones, rule[at + 3], rule[at + 2]), select(ones, rule[at + 1], rule[at]));
  const high = select(
    twos,
    select(ones, rule[at + 7], rule[at + 6]),
    select(ones, rule[at + 5], rule[at + 4]),
  );
  return select(fours, high, low);
}
