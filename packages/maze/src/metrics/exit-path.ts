// The distance to the exit of a maze of walls, and nothing else: the hot loop of the longest-path runs.
//
// It is a plain breadth-first search with the branches taken out, since no processor can predict a maze.
// Each neighbour is written to the queue, and the tail moves past it only if it was free. Layers are counted
// the same way. Rows of wall above and below, and a flag for each side, stand in for bounds checks.
import type { Level, Size } from "@evolevel/contract";
import { entranceOf, exitOf } from "../marks.js";
import { WALL } from "../tiles.js";

/** Returns a function that gives the least number of moves to the exit, or -1. */
export function createExitPath({ width, height }: Size): (level: Level) => number {
  const blocked = new Uint8Array(width * (height + 2)).fill(WALL);
  const hasLeft = blocked.map((_, cell) => Number(cell % width > 0));
  const queue = new Int32Array(width * height + 1);
  return (level) => {
    const { x, y } = entranceOf(level);
    const exit = exitOf(level);
    blocked.set(level.tiles, width);
    queue[0] = (y + 1) * width + x;
    return search(blocked, hasLeft, queue, width, (exit.y + 1) * width + exit.x);
  };
}

function search(
  blocked: Uint8Array,
  hasLeft: Uint8Array,
  queue: Int32Array,
  width: number,
  exit: number,
): number {
  if (blocked[queue[0]] | blocked[exit]) return -1;
  blocked[queue[0]] = 1;
  for (let head = 0, tail = 1, layerEnd = 1, distance = 0; head < tail; ) {
    const cell = queue[head];
    if (cell === exit) return distance;
    const left = hasLeft[cell] & ~blocked[cell - 1];
    const right = hasLeft[cell + 1] & ~blocked[cell + 1];
    queue[tail] = cell - 1;
    tail += left;
    blocked[cell - 1] |= left;
    queue[tail] = cell + 1;
    tail += right;
    blocked[cell + 1] |= right;
    queue[tail] = cell - width;
    tail += blocked[cell - width] ^ 1;
    blocked[cell - width] = 1;
    queue[tail] = cell + width;
    tail += blocked[cell + width] ^ 1;
    blocked[cell + width] = 1;

    head++;
    const endsLayer = (layerEnd - head - 1) >> 31;
    distance -= endsLayer;
    layerEnd += (tail - layerEnd) & endsLayer;
  }
  return -1;
}
