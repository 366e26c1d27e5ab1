// The shared memory of an epoch's work queue, and how the main thread controls it.
import { allocateLog } from "./record-log.js";

// Indices into `cells`. The two cells that every thread writes have a cache line each.
export const UNCLAIMED = 0;
export const UNFINISHED = 16;
const IS_CLOSED = 32;
const IS_LAST_GENERATION = 33;
const ACTIVE_THREADS = 34;
export const GENERATION = 35;
export const ITEMS = 36;
export const RANGES = 37;
/** From this index on, each range has a cell: UNDONE, or how many levels it measured. These cells survive a crash. */
export const FIRST_RESULT = 48;

export const UNDONE = -1;
export const MOST_RANGES = 2 ** 14;

/** The value of the cell UNCLAIMED once the queue is closed. */
const CLOSED = -1;
/** The value of the cell ACTIVE_THREADS that lets every thread work. */
const ALL = 2 ** 30;

/** The most that a typed array can span on Node 20. Only address space is reserved. */
const LARGEST_JOB_BYTES = 2 ** 32;

export interface QueueMemory {
  readonly cells: Int32Array;
  readonly job: SharedArrayBuffer;
  readonly log: SharedArrayBuffer;
  readonly threads: number;
  /** Whether each thread has a core, so that it may spin for a moment before it sleeps. */
  readonly maySpin: boolean;
}

export function allocateQueue(): Pick<QueueMemory, "cells" | "job" | "log"> {
  return {
    cells: new Int32Array(new SharedArrayBuffer((FIRST_RESULT + MOST_RANGES) * Int32Array.BYTES_PER_ELEMENT)),
    job: new SharedArrayBuffer(0, { maxByteLength: LARGEST_JOB_BYTES }),
    log: allocateLog(),
  };
}

/** Call it while no thread uses the queue. `isRetry` keeps the ranges that were done before a crash. */
export function openQueue({ cells }: QueueMemory, isRetry: boolean): void {
  for (const cell of [UNCLAIMED, IS_CLOSED, IS_LAST_GENERATION, ACTIVE_THREADS]) cells[cell] = 0;
  if (!isRetry) cells[GENERATION] = -1;
}

/** Makes every thread leave after its current item. */
export function closeQueue(queue: QueueMemory): void {
  const { cells } = queue;
  Atomics.store(cells, IS_CLOSED, 1);
  Atomics.store(cells, UNCLAIMED, CLOSED);
  Atomics.notify(cells, UNCLAIMED);
  Atomics.notify(cells, UNFINISHED);
  activateThreads(queue, ALL);
}

export function isClosed({ cells }: QueueMemory): boolean {
  return cells[IS_CLOSED] === 1;
}

/** Makes the leader end the epoch after the current generation. */
export function endAfterGeneration({ cells }: QueueMemory): void {
  Atomics.store(cells, IS_LAST_GENERATION, 1);
}

export function isLastGeneration({ cells }: QueueMemory): boolean {
  return cells[IS_LAST_GENERATION] === 1;
}

/** Lets the threads ranked below `count` take part. The count only ever rises. */
export function activateThreads({ cells }: QueueMemory, count: number): void {
  for (
    let old = Atomics.load(cells, ACTIVE_THREADS);
    old < count;
    old = Atomics.load(cells, ACTIVE_THREADS)
  ) {
    Atomics.compareExchange(cells, ACTIVE_THREADS, old, count);
    Atomics.notify(cells, ACTIVE_THREADS);
  }
}

/** Sleeps until the thread of this rank may take part, or the queue is closed. */
export function waitUntilActive({ cells }: QueueMemory, rank: number): void {
  for (let count = 0; count <= rank; count = Atomics.load(cells, ACTIVE_THREADS))
    Atomics.wait(cells, ACTIVE_THREADS, count);
}

export function resultsOf({ cells }: QueueMemory): Int32Array {
  return cells.subarray(FIRST_RESULT, FIRST_RESULT + cells[RANGES]);
}

/** Returns a text that changes whenever any work gets done. */
export function describeProgress(queue: QueueMemory): string {
  return `${queue.cells[GENERATION]} ${resultsOf(queue).filter((result) => result === UNDONE).length}`;
}
