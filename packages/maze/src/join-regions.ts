import type { Size } from "@evolevel/contract";
import { OPEN } from "./tiles.js";

const UNCLAIMED = -1;
const BARRED = -2;

/**
 * Returns a function that joins all open regions of a maze by short tunnels, the same way every time.
 * It digs no wall that `isKept` marks, so regions that only those divide stay apart.
 *
 * One breadth-first search spreads into the walls from all open cells at once. Where the fronts of two regions
 * meet that are not yet joined (by union-find), the paths back to both are opened. Near regions meet first,
 * so the tunnels are short.
 */
export function createJoinRegions({ width, height }: Size, isKept?: Uint8Array): (tiles: Uint8Array) => void {
  const cameFrom = new Int32Array(width * height);
  const region = new Int32Array(width * height);
  const queue = new Int32Array(width * height);
  const atFirst = new Int32Array(width * height).map((_, cell) => (isKept?.[cell] ? BARRED : UNCLAIMED));
  let tail = 0;
  let regions = 0;

  function rootOf(cell: number): number {
    let root = cell;
    for (; region[root] !== root; root = region[root]) region[root] = region[region[root]];
    return root;
  }

  /** Returns whether the two cells were in different regions. */
  function unite(cell: number, other: number): boolean {
    const root = rootOf(cell);
    const otherRoot = rootOf(other);
    if (root === otherRoot) return false;
    region[otherRoot] = root;
    regions--;
    return true;
  }

  function digBack(tiles: Uint8Array, cell: number): void {
    for (let at = cell; tiles[at] !== OPEN; at = cameFrom[at]) tiles[at] = OPEN;
  }

  function grow(tiles: Uint8Array, cell: number, next: number): void {
    if (cameFrom[next] === UNCLAIMED) {
      cameFrom[next] = cell;
      region[next] = region[cell];
      queue[tail++] = next;
    } else if (cameFrom[next] !== BARRED && unite(cell, next)) {
      digBack(tiles, cell);
      digBack(tiles, next);
    }
  }

  return (tiles) => {
    tail = 0;
    regions = 0;
    cameFrom.set(atFirst);
    for (let cell = 0; cell < tiles.length; cell++) {
      if (tiles[cell] !== OPEN) continue;
      cameFrom[cell] = cell;
      region[cell] = cell;
      queue[tail++] = cell;
      if (cell % width > 0 && tiles[cell - 1] === OPEN) region[cell] = region[cell - 1];
      else regions++;
      if (cell >= width && tiles[cell - width] === OPEN) unite(cell - width, cell);
    }
    for (let head = 0; head < tail && regions > 1; head++) {
      const cell = queue[head];
      if (cell % width > 0) grow(tiles, cell, cell - 1);
      if (cell % width < width - 1) grow(tiles, cell, cell + 1);
      if (cell >= width) grow(tiles, cell, cell - width);
      if (cell + width < tiles.length) grow(tiles, cell, cell + width);
    }
  };
}
