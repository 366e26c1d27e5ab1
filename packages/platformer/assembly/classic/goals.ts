// The last move of a route. Goals have no moves, so the search leaves their column out, and this file lists
// the entries that the framework would have queued for it: they fix the routes and the end of the search.
import { distanceAlong, offsetOf, POINT_COUNT, RIGHTWARD } from "./arcs";
import { cellAt, distanceOf, height, isGround, row, width } from "./board";
import { cellBefore, jumpInto, jumpsAlong, jumpsUpTo } from "./routes";
import { isSolidTile } from "./tile-scans";

/** The least distance of a goal entry, and the least one above that, at which the search ends. */
export let best: f64 = Infinity;
export let runnerUp: f64 = Infinity;

export let routeCount: f64 = 0;
export let jumpSum: f64 = 0;
export let jumpSquares: f64 = 0;
export let meaningfulSum: f64 = 0;
export let meaningfulSquares: f64 = 0;

export function findGoals(): void {
  best = Infinity;
  runnerUp = Infinity;
  eachEntry(false);
}

/** Adds up the jumps of every entry at the best distance. */
export function followRoutes(): void {
  routeCount = jumpSum = jumpSquares = meaningfulSum = meaningfulSquares = 0;
  eachEntry(true);
}

function eachEntry(follow: bool): void {
  for (let y = 0; y < height; y++) {
    if (isSolidTile(width - 2, y)) continue;
    freeEntries(y, follow);
    jumpEntries(y, follow);
  }
}

/** A free goal is queued again for each strict improvement, and its outdated entries count. */
function freeEntries(y: i32, follow: bool): void {
  const beside = cellAt(width - 3, y);
  for (let drop = 0; drop <= 2; drop++) {
    const distance = freeDistance(beside, drop);
    const source = beside - drop * row;
    let queued = distance < Infinity;
    for (let other = 0; other <= 2; other++) {
      const rival = distanceOf(beside - other * row);
      const leavesFirst = rival < distanceOf(source) || (rival === distanceOf(source) && other > drop);
      if (leavesFirst && freeDistance(beside, other) <= distance) queued = false;
    }
    if (!queued) continue;
    if (!follow) rank(distance);
    else if (distance === best) addRoute(jumpsUpTo(source), source, y);
  }
}

/** The distance on entering the goal column from `drop` rows higher: a walk, or one of the two falls. */
function freeDistance(beside: i32, drop: i32): f64 {
  const source = beside - drop * row;
  if (isGround(source) !== (drop === 0)) return Infinity;
  return distanceOf(source) + (drop === 0 ? 1 : drop === 1 ? 1.4 : 2);
}

function jumpEntries(y: i32, follow: bool): void {
  const goal = cellAt(width - 2, y);
  for (let point = 0; point < POINT_COUNT; point++) {
    const takeOff = goal - offsetOf(point, RIGHTWARD);
    const distance = distanceAlong(takeOff, point, RIGHTWARD);
    if (distance === Infinity) continue;
    if (!follow) rank(distance);
    else if (distance === best) {
      addRoute(
        jumpsUpTo(takeOff) + jumpsAlong(takeOff, point, RIGHTWARD),
        cellBefore(takeOff, point, RIGHTWARD),
        y,
      );
    }
  }
}

function rank(distance: f64): void {
  if (distance < best) {
    runnerUp = best;
    best = distance;
  } else if (distance > best && distance < runnerUp) runnerUp = distance;
}

function addRoute(countsBefore: i64, before: i32, y: i32): void {
  const lands = y < height - 1 && isSolidTile(width - 2, y + 1);
  const counts = countsBefore + (isGround(before) && !lands ? jumpInto(width - 2) : 0);
  const jumps = <f64>(<i32>counts);
  const meaningful = <f64>(counts >> 32);
  routeCount += 1;
  jumpSum += jumps;
  jumpSquares += jumps * jumps;
  meaningfulSum += meaningful;
  meaningfulSquares += meaningful * meaningful;
}
