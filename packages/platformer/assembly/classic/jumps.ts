// The moves from cells on the ground: the walks, and the arcs of arcs.ts unrolled so that the steps they
// share are taken once. A loop over a table of the same steps made the whole search 15% slower.
// Distances grow by 1 at a time, because adding 3 at once may round differently.
import { CELL, row } from "./board";
import { enqueue, limitOf, setTail, tailOf } from "./rounds";

/** Offers a cell a distance, and tells whether a jump can go on from there. */
function step(cell: i32, distance: f64, round: i32): bool {
  const bits = reinterpret<i64>(distance);
  const old = load<i64>(cell);
  if (bits < old) {
    store<i64>(cell, bits);
    setTail(round, enqueue(cell, old, limitOf(round), tailOf(round)));
  }
  return old >= 0;
}

/** Makes every move from each cell listed between two addresses. */
export function jumpFrom(first: i32, end: i32, round: i32): void {
  for (let at = first; at < end; at += 4) {
    const cell = load<i32>(at);
    let distance = load<f64>(cell);
    let clearance = 0;
    while (clearance < 4) {
      distance += 1;
      if (!inline.always(step(cell - (clearance + 1) * row, distance, round + clearance + 1))) break;
      clearance++;
    }
    inline.always(moveAhead(cell, CELL, clearance, round));
    inline.always(moveAhead(cell, -CELL, clearance, round));
  }
}

/** The moves to one side. `clearance` counts the free cells straight above, up to four. */
function moveAhead(cell: i32, ahead: i32, clearance: i32, round: i32): void {
  const up = -row;
  const d1 = load<f64>(cell) + 1;
  const d2 = d1 + 1;
  const d3 = d2 + 1;
  const d4 = d3 + 1;
  const d5 = d4 + 1;
  const beside = cell + ahead;
  inline.always(step(beside, d1, round + 1));

  // Arcs 2 to 4 begin alike. Arcs 0 and 2 meet at (1,3) after the same number of steps.
  const rises =
    inline.always(step(beside + up, d1, round + 1)) && inline.always(step(beside + 2 * up, d2, round + 2));
  if ((rises || clearance >= 2) && inline.always(step(beside + 3 * up, d3, round + 3))) {
    if (inline.always(step(beside + 4 * up, d4, round + 4))) {
      if (clearance === 2) inline.always(step(cell + 4 * up, d5, round + 5));
      if (rises) inline.always(step(beside + ahead + 4 * up, d5, round + 5));
    }
  } else if (clearance === 4) inline.always(step(beside + 4 * up, d5, round + 5));
  if (!rises) return;

  // Arcs 3 and 4, from (2,2) on. They differ only in their eighth step.
  let at = beside + ahead + 2 * up;
  if (!inline.always(step(at, d3, round + 3))) return;
  if (!inline.always(step(at + up, d4, round + 4))) return;
  at += ahead + up;
  if (!inline.always(step(at, d5, round + 5))) return;
  const d6 = d5 + 1;
  if (!inline.always(step(at + up, d6, round + 6))) return;
  at += ahead + up;
  const d7 = d6 + 1;
  if (!inline.always(step(at, d7, round + 7))) return;
  at += ahead;
  const d8 = d7 + 1;
  const passesHigh = inline.always(step(at, d8, round + 8));
  if (!inline.always(step(at - up, d8, round + 8)) && !passesHigh) return;
  at += ahead - up;
  const d9 = d8 + 1;
  if (!inline.always(step(at, d9, round + 9))) return;
  const d10 = d9 + 1;
  if (!inline.always(step(at + ahead, d10, round + 10))) return;
  at += 2 * ahead - up;
  const d11 = d10 + 1;
  if (inline.always(step(at, d11, round + 11))) inline.always(step(at - up, d11 + 1, round + 12));
}
