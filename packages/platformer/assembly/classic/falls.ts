// The moves from cells in the air. Whether one improves a cell cannot be predicted, so nothing branches.
import { CELL, row } from "./board";
import { enqueue, limitOf, setTail, tailOf } from "./rounds";

function offer(cell: i32, distance: i64, limit: i64, tail: i32): i32 {
  const old = load<i64>(cell);
  store<i64>(cell, select<i64>(distance, old, distance < old));
  return enqueue(cell, old, limit, tail);
}

/** Makes the five falls from each cell listed between two addresses. */
export function fallFrom(first: i32, end: i32, round: i32): void {
  const down = row;
  const nextLimit = limitOf(round + 1);
  const laterLimit = limitOf(round + 2);
  let next = tailOf(round + 1);
  let later = tailOf(round + 2);
  for (let at = first; at < end; at += 4) {
    const cell = load<i32>(at);
    const distance = load<f64>(cell);
    const under = cell + down;
    next = offer(under, reinterpret<i64>(distance + 1), nextLimit, next);

    const steep = reinterpret<i64>(distance + 2);
    later = offer(under + down - CELL, steep, laterLimit, later);
    later = offer(under + down + CELL, steep, laterLimit, later);

    const diagonal = reinterpret<i64>(distance + 1.4);
    const isNext = diagonal < nextLimit;
    const limit = select<i64>(nextLimit, laterLimit, isNext);
    let tail = select<i32>(next, later, isNext);
    tail = offer(under - CELL, diagonal, limit, tail);
    tail = offer(under + CELL, diagonal, limit, tail);
    next = select<i32>(tail, next, isNext);
    later = select<i32>(later, tail, isNext);
  }
  setTail(round + 1, next);
  setTail(round + 2, later);
}
