import type { Point, Size } from "@evolevel/contract";

export const UNREACHED = -1;

/** A flood takes tiles below 128. */
const TILE_BITS = 7;

/** Returns a table that says, for each pair of tiles below `kinds`, whether a move may go from one to the other. */
export function movesWhere(kinds: number, canMove: (from: number, to: number) => boolean): Uint8Array {
  const moves = new Uint8Array(kinds << TILE_BITS);
  for (let from = 0; from < kinds; from++)
    for (let to = 0; to < kinds; to++) moves[(from << TILE_BITS) | to] = Number(canMove(from, to));
  return moves;
}

/**
 * A breadth-first search to four sides, in memory that it reuses. Cells are numbered on a grid with a frame that no
 * move enters, so no move needs a bounds check.
 *
 * `members` and the cul-de-sacs hold for a search from one cell. A grid is two-coloured like a chessboard, so a cell's
 * neighbours are then all one move nearer or one farther. The nearer ones leave the queue first, so a cell's members
 * are complete when it leaves the queue.
 */
export class Flood {
  readonly stride: number;
  readonly steps: Int32Array;
  readonly tiles: Uint8Array;
  readonly distance: Int32Array;
  /** Bits that are set before the search spread to every cell whose shortest paths pass them. */
  readonly members: Int32Array;
  /** The first `reached` are the cells that the search has reached, nearest first. */
  readonly order: Int32Array;
  reached = 0;
  /** The cells that lead no farther, and the sum of their distances. */
  culDeSacCount = 0;
  culDeSacLength = 0;
  #done = 0;

  /** @param frame A tile that no move enters. */
  constructor({ width, height }: Size, frame: number) {
    this.stride = width + 1;
    this.steps = Int32Array.of(-1, 1, -this.stride, this.stride);
    const cells = this.stride * (height + 2) + 1;
    this.tiles = new Uint8Array(cells).fill(frame);
    this.distance = new Int32Array(cells);
    this.members = new Int32Array(cells);
    this.order = new Int32Array(width * height + 1);
  }

  cellOf({ x, y }: Point): number {
    return (y + 1) * this.stride + x + 1;
  }

  pointOf(cell: number): Point {
    return { x: (cell % this.stride) - 1, y: Math.floor(cell / this.stride) - 1 };
  }

  /** Copies a level's tiles into the frame, and forgets the last search. */
  load(level: Uint8Array): void {
    const { tiles, stride } = this;
    for (let from = 0, to = stride + 1; from < level.length; to++)
      for (const end = to + stride - 1; to < end; ) tiles[to++] = level[from++];
    this.clear();
  }

  clear(): void {
    this.distance.fill(UNREACHED);
    this.members.fill(0);
    this.reached = this.#done = 0;
  }

  addSource(cell: number): void {
    this.distance[cell] = 0;
    this.order[this.reached++] = cell;
  }

  /** Spreads from the new sources. It uses masks of all ones or all zeros, since branches on a maze cannot be predicted. */
  spread(moves: Uint8Array): void {
    const { tiles, distance, members, order, steps } = this;
    let tail = this.reached;
    let culDeSacCount = 0;
    let culDeSacLength = 0;
    for (let head = this.#done; head < tail; head++) {
      const cell = order[head];
      const here = distance[cell];
      const row = tiles[cell] << TILE_BITS;
      const own = members[cell];
      let leadsOn = 0;
      for (let side = 0; side < 4; side++) {
        const next = cell + steps[side];
        const isOpen = -moves[row | tiles[next]];
        const before = distance[next];
        const isNew = isOpen & (before >> 31);
        const isFarther = isNew | (isOpen & ((here - before) >> 31));
        distance[next] = before + (isNew & (here + 2));
        members[next] |= own & isFarther;
        order[tail] = next;
        tail -= isNew;
        leadsOn |= isFarther;
      }
      culDeSacCount += 1 + leadsOn;
      culDeSacLength += here & ~leadsOn;
    }
    this.reached = this.#done = tail;
    this.culDeSacCount = culDeSacCount;
    this.culDeSacLength = culDeSacLength;
  }
}
