import type { Level, Point, Size } from "@evolevel/contract";
import { checkpointsOf, entranceOf } from "../marks.js";
import { canPass, LEGEND, WALL } from "../tiles.js";

export const UNREACHED = -1;

/** For each tile, a bit for each tile that a move from it may end on. */
const PASSABLE = Uint8Array.from(LEGEND, (_, from) =>
  LEGEND.reduce((bits, _kind, to) => bits | (Number(canPass(from, to)) << to), 0),
);

/**
 * One breadth-first pass from the entrance, in memory that it reuses. Cells are numbered on a grid with a
 * frame of walls, so no move needs a bounds check.
 *
 * A grid is two-coloured like a chessboard, so a cell's neighbours are all one move nearer or one farther.
 * The nearer ones leave the queue first, so a cell's members are complete when it leaves the queue.
 */
export class Flood {
  readonly stride: number;
  readonly steps: Int32Array;
  readonly tiles: Uint8Array;
  readonly distance: Int32Array;
  /** A bit for each checkpoint on a shortest path to the cell. */
  readonly members: Int32Array;
  /** The reachable cells, nearest first. */
  readonly order: Int32Array;
  reached = 0;
  culDeSacCount = 0;
  culDeSacLength = 0;

  constructor({ width, height }: Size) {
    this.stride = width + 1;
    this.steps = Int32Array.of(-1, 1, -this.stride, this.stride);
    const cells = this.stride * (height + 2) + 1;
    this.tiles = new Uint8Array(cells).fill(WALL);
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

  /** A neighbour that is one move nearer to the entrance. The cell must be reached, and not the entrance. */
  nearer(cell: number): number {
    for (let side = 0; ; side++) {
      const other = cell + this.steps[side];
      if (this.distance[other] === this.distance[cell] - 1 && canPass(this.tiles[other], this.tiles[cell]))
        return other;
    }
  }

  fill(level: Level): void {
    const { tiles, distance, members, order, stride } = this;
    for (let y = 0, from = 0; y < level.height; y++) {
      for (let to = (y + 1) * stride + 1, end = to + level.width; to < end; )
        tiles[to++] = level.tiles[from++];
    }
    distance.fill(UNREACHED);
    members.fill(0);
    const checkpoints = checkpointsOf(level);
    for (let i = 0; i < checkpoints.length; i++) members[this.cellOf(checkpoints[i])] |= 1 << i;

    order[0] = this.cellOf(entranceOf(level));
    const isOpen = tiles[order[0]] !== WALL;
    if (isOpen) distance[order[0]] = 0;
    this.#spread(isOpen ? 1 : 0);
  }

  /** Works with masks of all ones or all zeros, since branches on a maze cannot be predicted. */
  #spread(queued: number): void {
    const { tiles, distance, members, order, steps } = this;
    let tail = queued;
    let culDeSacCount = 0;
    let culDeSacLength = 0;
    for (let head = 0; head < tail; head++) {
      const cell = order[head];
      const here = distance[cell];
      const passable = PASSABLE[tiles[cell]];
      const own = members[cell];
      let leadsOn = 0;
      for (let side = 0; side < 4; side++) {
        const next = cell + steps[side];
        const isOpen = -((passable >> tiles[next]) & 1);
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
    this.reached = tail;
    this.culDeSacCount = culDeSacCount;
    this.culDeSacLength = culDeSacLength;
  }
}
