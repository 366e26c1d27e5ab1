import type { Level, Metrics } from "@evolevel/core";
import { checkpointsOf, exitOf } from "../marks.js";
import { canPass, WALL } from "../tiles.js";
import { type Flood, UNREACHED } from "./flood.js";

/** Counts what is cut off from the entrance, and the 2x2 squares without a wall. */
export function measureLayout(flood: Flood, level: Level, metrics: Metrics): void {
  const { tiles, stride, distance } = flood;
  let floor = 0;
  let plains = 0;
  for (let cell = stride; cell < tiles.length - stride - 1; cell++) {
    const tile = tiles[cell];
    if (tile === WALL) continue;
    floor++;
    const right = tiles[cell + 1];
    const below = tiles[cell + stride];
    const across = tiles[cell + stride + 1];
    if (canPass(tile, right) && canPass(tile, below) && canPass(right, across) && canPass(below, across))
      plains++;
  }
  metrics.plains = plains;
  metrics.unreachableCells = floor - flood.reached;
  metrics.unreachableCheckpoints = 0;
  for (const point of checkpointsOf(level)) {
    if (distance[flood.cellOf(point)] === UNREACHED) metrics.unreachableCheckpoints++;
  }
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
