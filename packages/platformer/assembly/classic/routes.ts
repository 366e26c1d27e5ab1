// Follows routes back from the goal and counts their jumps. A route is only a few hundred of the cells, so
// finding its predecessors from the finished distances is cheaper than recording one for every cell.
import { distanceAlong, firstPoint, LEFTWARD, offsetOf, POINT_COUNT, RIGHTWARD, stepsTo } from "./arcs";
import { CELL, columnOf, distanceOf, isGround, lists, noteOffset, row, width } from "./board";
import { isGap } from "./tile-scans";

/** Two counts packed in one number: jumps in the low half, meaningful jumps in the high half. */
type Counts = i64;

/** A jump that leaves the ground in column x. */
export function jumpInto(x: i32): Counts {
  for (let ahead = x; ahead < min(x + 5, width); ahead++) if (isGap(ahead)) return ((<i64>1) << 32) + 1;
  return 1;
}

/** The jumps along an arc, from its take-off to the point before `point`. */
export function jumpsAlong(takeOff: i32, point: i32, direction: i32): Counts {
  let counts: Counts = 0;
  for (let passed = firstPoint(point); passed < point; passed++) {
    counts += jumpBetween(cellBefore(takeOff, passed, direction), takeOff + offsetOf(passed, direction));
  }
  return counts;
}

/** The cell that an arc passes just before a point. */
export function cellBefore(takeOff: i32, point: i32, direction: i32): i32 {
  return point === firstPoint(point) ? takeOff : takeOff + offsetOf(point - 1, direction);
}

/** `source` if a fall from there, at that cost, arrives at that distance; else 0. */
function fall(source: i32, cost: f64, distance: f64): i32 {
  return distanceOf(source) + cost === distance && !isGround(source) ? source : 0;
}

function walk(source: i32, distance: f64): i32 {
  return distanceOf(source) + 1 === distance && isGround(source) ? source : 0;
}

function earlier(left: i32, right: i32): i32 {
  return left === 0 || (right !== 0 && distanceOf(right) < distanceOf(left)) ? right : left;
}

/**
 * The cell from which a walk or a fall first reached `cell` at its distance, or 0 if only a jump did.
 * Cells leave the framework's queue by distance, then x, then y, so the costliest move came earliest.
 */
function freeSource(cell: i32): i32 {
  const distance = distanceOf(cell);
  const above = cell - row;
  const steep = earlier(fall(above - row - CELL, 2, distance), fall(above - row + CELL, 2, distance));
  if (steep) return steep;
  const diagonal = earlier(fall(above - CELL, 1.4, distance), fall(above + CELL, 1.4, distance));
  if (diagonal) return diagonal;
  return earlier(earlier(walk(cell - CELL, distance), fall(above, 1, distance)), walk(cell + CELL, distance));
}

/** A jump if the move from `before` leaves the ground. */
function jumpBetween(before: i32, cell: i32): Counts {
  return isGround(before) && !isGround(cell) ? jumpInto(columnOf(cell)) : 0;
}

/** Returns where the last walk, fall or whole arc on the way to `cell` began, and notes its jumps. */
function stepBack(cell: i32): i32 {
  const source = freeSource(cell);
  if (source) {
    store<i64>(cell + noteOffset, jumpBetween(source, cell));
    return source;
  }
  const distance = distanceOf(cell);
  for (let point = 0; point < POINT_COUNT; point++) {
    const roughly = distance - stepsTo(point);
    for (let direction = LEFTWARD; direction <= RIGHTWARD; direction++) {
      const takeOff = cell - offsetOf(point, direction);
      const isCandidate = abs(distanceOf(takeOff) - roughly) < 0.1;
      if (!isCandidate || distanceAlong(takeOff, point, direction) !== distance) continue;
      const lastJump = jumpBetween(cellBefore(takeOff, point, direction), cell);
      store<i64>(cell + noteOffset, jumpsAlong(takeOff, point, direction) + lastJump);
      return takeOff;
    }
  }
  return unreachable();
}

// Routes soon merge, so the counts from the start are cached, as a note on each cell that a route passes.
// Notes hold the counts plus one, which leaves 0 for no note, and `trail` lists the noted cells.
let trailEnd = 0;

/** Forgets the last level's routes. Call it after the search, whose lists the trail reuses. */
export function beginRoutes(start: i32): void {
  store<i64>(start + noteOffset, (isGround(start) ? 0 : jumpInto(columnOf(start))) + 1);
  store<i32>(lists, start);
  trailEnd = lists + 4;
}

export function endRoutes(): void {
  for (let at = lists; at < trailEnd; at += 4) store<i64>(load<i32>(at) + noteOffset, 0);
}

/** The jumps on the framework's route from the start to a cell. */
export function jumpsUpTo(last: i32): Counts {
  const trailStart = trailEnd;
  let cell = last;
  while (load<i64>(cell + noteOffset) === 0) {
    store<i32>(trailEnd, cell);
    trailEnd += 4;
    cell = stepBack(cell);
  }
  let note = load<i64>(cell + noteOffset);
  for (let at = trailEnd - 4; at >= trailStart; at -= 4) {
    const address = load<i32>(at) + noteOffset;
    note += load<i64>(address);
    store<i64>(address, note);
  }
  return note - 1;
}
