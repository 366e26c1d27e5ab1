import type { Kept, Level, Metrics } from "@evolevel/contract";
import { checkpointsOf, exitOf } from "../marks.js";
import { canPass, WALL } from "../tiles.js";
import { type Flood, UNREACHED } from "./flood.js";

/** Whether moves join all four cells of the square that has `cell` at its top left. */
function isPlain(tiles: Uint8Array, cell: number, stride: number): boolean {
  const tile = tiles[cell];
  const right = tiles[cell + 1];
  if (!canPass(tile, right)) return false;
  const below = tiles[cell + stride];
  const across = tiles[cell + stride + 1];
  return canPass(tile, below) && canPass(right, across) && canPass(below, across);
}

/** Counts what is cut off from the entrance, and the 2x2 squares without a wall. */
export function measureLayout(flood: Flood, level: Level, metrics: Metrics): void {
  const { tiles, stride, distance } = flood;
  let floor = 0;
  let plains = 0;
  for (let cell = stride; cell < tiles.length - stride - 1; cell++) {
    if (tiles[cell] === WALL) continue;
    floor++;
    if (isPlain(tiles, cell, stride)) plains++;
  }
  metrics.plains = plains;
  metrics.unreachableCells = floor - flood.reached;
  metrics.unreachableCheckpoints = 0;
  for (const point of checkpointsOf(level)) {
    if (distance[flood.cellOf(point)] === UNREACHED) metrics.unreachableCheckpoints++;
  }
}

/** Returns a function that takes the kept cells, and the squares of only kept cells, out of those counts. */
export function createKeptDiscount(flood: Flood, { level, isKept }: Kept): (metrics: Metrics) => void {
  const { width, height } = level;
  const cells: number[] = [];
  const squares: number[] = [];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (!isKept[at] || level.tiles[at] === WALL) continue;
      const cell = flood.cellOf({ x, y });
      cells.push(cell);
      if (isKept[at + 1] && isKept[at + width] && isKept[at + width + 1]) squares.push(cell);
    }
  }
  return (metrics) => {
    for (const cell of cells) if (flood.distance[cell] === UNREACHED) metrics.unreachableCells--;
    for (const cell of squares) if (isPlain(flood.tiles, cell, flood.stride)) metrics.plains--;
  };
}

/** How near the reachable cells come to the exit, counted along rows and columns. */
export function exitGap(flood: Flood, level: Level): number {
  const exit = exitOf(level);
  if (flood.distance[flood.cellOf(exit)] !== UNREACHED) return 0;
  let gap = level.width + level.height;
  for (let place = 0; place < flood.reached; place++) {
    const { x, y } = flood.pointOf(flood.order[place]);
    gap = Math.min(gap, Math.abs(x - exit.x) + Math.abs(y - exit.y));
  }
  return gap;
}
