// The search's queue. Every move costs 1 or more, so all cells within one unit of the nearest unfinished
// one are final and need no sorting. Round r finishes the distances from r - 0.1 up to r + 0.9; they are
// multiples of 0.2 apart from rounding errors, so none comes near those bounds. Each round has a bucket in a ring.
import { BUCKETS, listBytes, lists } from "./board";

const tails = <i32>memory.data(BUCKETS * 4, 4);

export function bucketOf(round: i32): i32 {
  return lists + (round & (BUCKETS - 1)) * listBytes;
}

/** Where the next cell goes in a round's bucket. */
export function tailOf(round: i32): i32 {
  return load<i32>(tails + (round & (BUCKETS - 1)) * 4);
}

export function setTail(round: i32, tail: i32): void {
  store<i32>(tails + (round & (BUCKETS - 1)) * 4, tail);
}

/** The bits of the least distance that lies past a round. */
export function limitOf(round: i32): i64 {
  return reinterpret<i64>(<f64>round + 0.9);
}

/**
 * Queues a cell unless its old distance shows that it waits in this round or an earlier one already, so no
 * bucket holds a cell twice. Returns the bucket's new tail, and never branches.
 */
export function enqueue(cell: i32, old: i64, limit: i64, tail: i32): i32 {
  store<i32>(tail, cell);
  return tail + ((<i32>(old >= limit)) << 2);
}
