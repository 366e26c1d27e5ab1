// The distance of every cell from the start: the hot loop of the classic metrics.
//
// Why it equals the course framework's search over states:
// - A jump state has one possible predecessor, and all states in a cell share their other moves. So only a
//   cell's least distance matters, and each arc can be unrolled from the cell where it takes off.
// - Rounded addition is monotonic, so the least distances do not depend on the order of work. The
//   framework's queue order only decides predecessors, which routes.ts works out afterwards.
import { BUCKETS, cellAt, height, isGround, listBytes, lists, row } from "./board";
import { fallFrom } from "./falls";
import { jumpFrom } from "./jumps";
import { bucketOf, limitOf, setTail, tailOf } from "./rounds";

const LONGEST_JUMP = 12;

/** Fills the board with distances from `start`, whose own must be set. */
export function spreadFrom(start: i32): void {
  for (let round = 0; round < BUCKETS; round++) setTail(round, bucketOf(round));
  const ground = lists + BUCKETS * listBytes;
  const air = ground + listBytes;
  const bottomRow = cellAt(0, height - 1);
  const down = row;

  store<i32>(ground, start);
  if (isGround(start)) jumpFrom(ground, ground + 4, 0);
  else fallFrom(ground, ground + 4, 0);

  for (let round = 1, lastBusy = 0; round <= lastBusy + LONGEST_JUMP; round++) {
    const first = bucketOf(round);
    const end = tailOf(round);
    if (first === end) continue;
    lastBusy = round;
    setTail(round, first);

    const least = limitOf(round - 1);
    let groundEnd = ground;
    let airEnd = air;
    for (let at = first; at < end; at += 4) {
      const cell = load<i32>(at);
      // A cell that a shorter way has reached since it was queued is finished already.
      const moves = <i32>(load<i64>(cell) >= least) & <i32>(cell < bottomRow);
      const stands = <i32>(load<i64>(cell + down) < 0);
      store<i32>(groundEnd, cell);
      store<i32>(airEnd, cell);
      groundEnd += (moves & stands) << 2;
      airEnd += (moves & ~stands) << 2;
    }
    fallFrom(air, airEnd, round);
    jumpFrom(ground, groundEnd, round);
  }
}
