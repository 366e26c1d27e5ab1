// The kernel of the classic metrics, in AssemblyScript. src/metrics/kernel.ts is its only caller.
import { EMPTY } from "../../src/tiles";
import { layArcs } from "./arcs";
import { CELL, cellAt, distanceOf, height, layBoard, tileAt, width } from "./board";
import { spreadFrom } from "./distances";
import {
  best,
  findGoals,
  followRoutes,
  jumpSquares,
  jumpSum,
  meaningfulSquares,
  meaningfulSum,
  routeCount,
  runnerUp,
} from "./goals";
import { beginRoutes, endRoutes } from "./routes";
import { isSolidTile, layWalls } from "./tile-scans";

export { countDecoration, countOpen, hasOtherTiles, leniency, linearity } from "./tile-scans";

const START_COLUMN = 2;

let start = 0;

/** Prepares for levels of one size, and returns the address at which to put their tiles. */
export function resize(levelWidth: i32, levelHeight: i32): i32 {
  const tiles = layBoard(levelWidth, levelHeight);
  layArcs();
  return tiles;
}

/** Searches the level and returns the best distance, or Infinity if there is no route. */
export function search(): f64 {
  layWalls();
  let y = height - 2;
  while (y > 0 && !(tileAt(START_COLUMN, y) === EMPTY && isSolidTile(START_COLUMN, y + 1))) y--;
  start = cellAt(START_COLUMN, y);
  // The framework may start inside a solid tile. Negative zero reads as distance 0 and, by its sign bit, as a wall.
  store<f64>(start, isSolidTile(START_COLUMN, y) ? -0.0 : 0.0);
  spreadFrom(start);
  findGoals();
  return best;
}

/** How many cells left the queue before the last search ended. At equal distance, goals leave last. */
export function countVisited(): i32 {
  const end = f64x2.splat(min(runnerUp, f64.MAX_VALUE));
  let counts = i64x2.splat(0);
  for (let cell = cellAt(0, 0), last = cellAt(width, height - 1); cell < last; cell += 2 * CELL) {
    counts = i64x2.sub(counts, f64x2.le(v128.load(cell), end));
  }
  return <i32>(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
}

/** Follows the routes of a search that found some, for the four figures below. */
export function countJumps(): void {
  beginRoutes(start);
  followRoutes();
  endRoutes();
}

export function jumps(): f64 {
  return jumpSum / routeCount;
}

export function meaningfulJumps(): f64 {
  return meaningfulSum / routeCount;
}

export function jumpVariance(): f64 {
  return variance(jumpSum, jumpSquares);
}

export function meaningfulJumpVariance(): f64 {
  return variance(meaningfulSum, meaningfulSquares);
}

function variance(sum: f64, squares: f64): f64 {
  return (routeCount * squares - sum * sum) / (routeCount * routeCount);
}

function isReached(x: i32, y: i32): bool {
  return distanceOf(cellAt(x, y)) < Infinity;
}

/** How many columns short of the goal the last search ended. */
export function shortfall(): i32 {
  if (best < Infinity) return 0;
  for (let x = width - 3; x > START_COLUMN; x--) {
    for (let y = 0; y < height; y++) if (isReached(x, y)) return width - 2 - x;
  }
  return width - 2 - START_COLUMN;
}
