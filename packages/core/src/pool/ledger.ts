// Workers take ranges of items from a shared counter. A slow range idles nobody, and the main thread sends
// one message a worker, however finely the work is cut.

/** Small enough that workers finish together, large enough that the counter is seldom contended. */
const LARGEST_RANGE = 8;
const RANGES_PER_WORKER = 16;

const NEXT_RANGE = 0;
const FIRST_ENTRY = 1;

/** Which ranges of a job are done. It is plain data, so a task can carry it. */
export interface Ledger {
  readonly items: number;
  readonly rangeSize: number;
  /** The counter, then an entry a range: 0 until it is done, and then its evaluations plus 1. */
  readonly cells: Int32Array;
}

/** `reserve` gives shared memory of a length, which may hold anything. */
export function openLedger(items: number, workers: number, reserve: (length: number) => Int32Array): Ledger {
  const rangeSize = Math.min(LARGEST_RANGE, Math.ceil(items / (workers * RANGES_PER_WORKER)));
  return { items, rangeSize, cells: reserve(FIRST_ENTRY + Math.ceil(items / rangeSize)).fill(0) };
}

export function rangesIn({ cells }: Ledger): number {
  return cells.length - FIRST_ENTRY;
}

/** Takes ranges until none is left. `doRange` returns how many levels it measured. */
export function workThrough(ledger: Ledger, doRange: (first: number, end: number) => number): void {
  const { items, rangeSize, cells } = ledger;
  const take = (): number => Atomics.add(cells, NEXT_RANGE, 1);
  for (let range = take(); range < rangesIn(ledger); range = take()) {
    const first = range * rangeSize;
    Atomics.store(cells, FIRST_ENTRY + range, 1 + doRange(first, Math.min(items, first + rangeSize)));
  }
}

/** Lets workers finish the ranges in hand, and gives out no more. */
export function closeLedger(ledger: Ledger): void {
  Atomics.store(ledger.cells, NEXT_RANGE, rangesIn(ledger));
}

export function evaluationsIn({ cells }: Ledger): number {
  let evaluations = 0;
  for (let entry = FIRST_ENTRY; entry < cells.length; entry++) evaluations += cells[entry] - 1;
  return evaluations;
}
