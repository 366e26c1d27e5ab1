// Workers take ranges of items from a shared counter. A slow range idles nobody, and the main thread sends
// one message a worker, however finely the work is cut.
import type { Scratch } from "../../search/scratch.js";

/** Small enough that workers finish together, large enough that the counter is seldom contended. */
const LARGEST_RANGE = 8;
const RANGES_PER_WORKER = 16;

const NEXT_RANGE = 0;
const FIRST_ENTRY = 1;
const UNDONE = -1;

/** Which ranges of a job are done. It is plain data, so a task can carry it. */
export interface Ledger {
  readonly items: number;
  readonly rangeSize: number;
  /** The counter, then an entry a range: UNDONE, or how many levels it measured. */
  readonly cells: Int32Array;
}

export function openLedger(items: number, workers: number, scratch: Scratch): Ledger {
  const rangeSize = Math.min(LARGEST_RANGE, Math.ceil(items / (workers * RANGES_PER_WORKER)));
  return {
    items,
    rangeSize,
    cells: scratch.integers(FIRST_ENTRY + Math.ceil(items / rangeSize)).fill(UNDONE),
  };
}

/** Offers all ranges that are not done, which after a crash includes the one that was in hand. */
export function rewind({ cells }: Ledger): void {
  Atomics.store(cells, NEXT_RANGE, 0);
}

/** Takes ranges until none is left or it is told to stop. `doRange` returns how many levels it measured. */
export function workThrough(
  ledger: Ledger,
  shouldStop: () => boolean,
  doRange: (first: number, end: number) => number,
): void {
  const { items, rangeSize, cells } = ledger;
  while (!shouldStop()) {
    const range = Atomics.add(cells, NEXT_RANGE, 1);
    const first = range * rangeSize;
    if (first >= items) return;
    if (cells[FIRST_ENTRY + range] !== UNDONE) continue;
    Atomics.store(cells, FIRST_ENTRY + range, doRange(first, Math.min(items, first + rangeSize)));
  }
}

export function tally({ cells }: Ledger): { readonly undone: number; readonly evaluations: number } {
  let undone = 0;
  let evaluations = 0;
  for (let entry = FIRST_ENTRY; entry < cells.length; entry++) {
    if (cells[entry] === UNDONE) undone++;
    else evaluations += cells[entry];
  }
  return { undone, evaluations };
}
