import type { Size } from "@evolevel/contract";

/** What a tunnel is made of: the first tile of any legend. */
const FLOOR = 0;
const UNCLAIMED = -1;

/**
 * Returns a function that joins all open regions by short tunnels. It digs no cell that `isKept` marks, so regions
 * that only such cells divide stay apart.
 *
 * A breadth-first search spreads into the walls from all open cells at once, or from the one cell `first`. Where it
 * meets a region that is not yet joined (by union-find), it opens the paths back. Open cells go to the front of the
 * queue, so a region is filled before the digging goes on. Near regions meet first, so the tunnels are short.
 * @param isSolid A byte for each tile of the legend.
 */
export function createJoinRegions(
  { width, height }: Size,
  isSolid: Uint8Array,
  isKept?: Uint8Array,
): (tiles: Uint8Array, first?: number) => void {
  const area = width * height;
  const cameFrom = new Int32Array(area);
  const region = new Int32Array(area);
  const queue = new Int32Array(2 * area);
  let front = 0;
  let back = 0;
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
    for (let at = cell; isSolid[tiles[at]]; at = cameFrom[at]) tiles[at] = FLOOR;
  }

  function grow(tiles: Uint8Array, cell: number, next: number): void {
    if (cameFrom[next] !== UNCLAIMED) {
      if (!unite(cell, next)) return;
      digBack(tiles, cell);
      digBack(tiles, next);
    } else if (!isSolid[tiles[next]] || !isKept?.[next]) {
      cameFrom[next] = cell;
      region[next] = region[cell];
      queue[isSolid[tiles[next]] ? back++ : --front] = next;
      if (!isSolid[tiles[next]]) digBack(tiles, cell);
    }
  }

  function addSource(cell: number): void {
    cameFrom[cell] = region[cell] = cell;
    queue[back++] = cell;
  }

  function addOpenCells(tiles: Uint8Array): void {
    for (let cell = 0; cell < area; cell++) {
      if (isSolid[tiles[cell]]) continue;
      addSource(cell);
      if (cell % width > 0 && !isSolid[tiles[cell - 1]]) region[cell] = region[cell - 1];
      else regions++;
      if (cell >= width && !isSolid[tiles[cell - width]]) unite(cell - width, cell);
    }
  }

  return (tiles, first) => {
    front = back = area;
    // A search from one cell cannot know how many regions there are, so it runs to the end.
    regions = first === undefined ? 0 : area;
    cameFrom.fill(UNCLAIMED);
    if (first === undefined) addOpenCells(tiles);
    else addSource(first);
    while (front < back && regions > 1) {
      const cell = queue[front++];
      if (cell % width > 0) grow(tiles, cell, cell - 1);
      if (cell % width < width - 1) grow(tiles, cell, cell + 1);
      if (cell >= width) grow(tiles, cell, cell - width);
      if (cell + width < area) grow(tiles, cell, cell + width);
    }
  };
}
