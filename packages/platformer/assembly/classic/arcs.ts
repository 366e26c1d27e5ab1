// The course framework's five jumps, as (ahead, up) from the take-off cell.
import { CELL, distanceOf, isGround, isWall, row } from "./board";

// biome-ignore format: a row an arc
const POINTS = memory.data<i8>([
  0,1, 0,2, 1,3, 1,4, 0,4,
  0,1, 0,2, 0,3, 0,4, 1,4,
  1,1, 1,2, 1,3, 1,4, 2,4,
  1,1, 1,2, 2,2, 2,3, 3,3, 3,4, 4,4, 5,3, 6,3, 7,3, 8,2, 8,1,
  1,1, 1,2, 2,2, 2,3, 3,3, 3,4, 4,4, 5,4, 6,3, 7,3, 8,2, 8,1,
]);

/** Points are numbered through all arcs, which is the order in which the framework's queue breaks ties. */
export const POINT_COUNT = 39;
export const LEFTWARD = 0;
export const RIGHTWARD = 1;

/** For each point, the bytes from the take-off cell leftward and rightward, and the steps that it takes. */
const offsets = memory.data(POINT_COUNT * 8, 4);
const steps = memory.data(POINT_COUNT);

/** Computes the arcs' offsets for the board's row length. */
export function layArcs(): void {
  for (let point = 0; point < POINT_COUNT; point++) {
    const ahead = load<i8>(POINTS + 2 * point) * CELL;
    const up = load<i8>(POINTS + 2 * point, 1);
    store<i32>(offsets + point * 8, -ahead - up * row);
    store<i32>(offsets + point * 8, ahead - up * row, 4);
    // Only a first step ends one row up and at most one ahead.
    store<u8>(steps + point, up === 1 && ahead <= CELL ? 1 : stepsTo(point - 1) + 1);
  }
}

export function stepsTo(point: i32): i32 {
  return load<u8>(steps + point);
}

/** The first point of the arc that a point lies on. */
export function firstPoint(point: i32): i32 {
  return point - stepsTo(point) + 1;
}

export function offsetOf(point: i32, direction: i32): i32 {
  return load<i32>(offsets + point * 8 + direction * 4);
}

/** The distance at which a jump comes to a point, or Infinity if it cannot start or meets a wall before. */
export function distanceAlong(takeOff: i32, point: i32, direction: i32): f64 {
  let distance = distanceOf(takeOff);
  if (!(distance < Infinity) || !isGround(takeOff)) return Infinity;
  for (let passed = firstPoint(point); passed < point; passed++) {
    if (isWall(takeOff + offsetOf(passed, direction))) return Infinity;
    distance += 1;
  }
  return distance + 1;
}
