// How the threads of an epoch share each generation's job, with no message.
//
// The leader writes the job, and then offers its items as ranges. Any thread claims a range by counting
// UNCLAIMED down, does it, and counts UNFINISHED down. The leader writes the next job only when UNFINISHED is 0,
// so a thread that holds a claim reads a job that cannot change under it. A thread that comes late or sleeps
// holds no claim, so nobody waits for it. Closing is final: every other write to UNCLAIMED is a compare-exchange.
import { WAITING } from "../../search/heartbeat.js";
import { beginJob, countItems, type Job, type Workplace } from "../../search/jobs.js";
import { readJob, writeJob } from "./shared-job.js";

// The cells. The two that every thread writes have a cache line each.
const UNCLAIMED = 0;
const UNFINISHED = 16;
const IS_CLOSED = 32;
const GENERATION = 33;
const ITEMS = 34;
const RANGES = 35;
/** From here, a cell a range: UNDONE, or how many levels it measured. They outlast a crash. */
const FIRST_RESULT = 48;

const CLOSED = -1;
const UNDONE = -1;

/** Enough that threads finish together, and few enough that the counters are seldom contended. */
const RANGES_PER_THREAD = 16;
const MOST_RANGES = 2 ** 14;

/** A large job is cut finer, so that a slow range keeps nobody waiting long. */
const LARGEST_RANGE = 64;

/** Only addresses are reserved. It is the most that a typed array can span on Node 20. */
const LARGEST_JOB_BYTES = 2 ** 32;

/** The leader could miss the wake-up that closing sends, so it looks again this often. */
const RECHECK_MILLISECONDS = 50;

export interface QueueMemory {
  readonly cells: Int32Array;
  readonly job: SharedArrayBuffer;
  readonly threads: number;
}

export function allocateQueue(): Omit<QueueMemory, "threads"> {
  return {
    cells: new Int32Array(new SharedArrayBuffer((FIRST_RESULT + MOST_RANGES) * Int32Array.BYTES_PER_ELEMENT)),
    job: new SharedArrayBuffer(0, { maxByteLength: LARGEST_JOB_BYTES }),
  };
}

/** Call it while no thread uses the queue. `isRetry` keeps the ranges that were done before a crash. */
export function openQueue({ cells }: QueueMemory, isRetry: boolean): void {
  cells[UNCLAIMED] = 0;
  cells[IS_CLOSED] = 0;
  if (!isRetry) cells[GENERATION] = -1;
}

/** Makes every thread leave after the item in hand. */
export function closeQueue({ cells }: QueueMemory): void {
  Atomics.store(cells, IS_CLOSED, 1);
  Atomics.store(cells, UNCLAIMED, CLOSED);
  Atomics.notify(cells, UNCLAIMED);
  Atomics.notify(cells, UNFINISHED);
}

export function isClosed({ cells }: QueueMemory): boolean {
  return cells[IS_CLOSED] === 1;
}

function resultsOf(cells: Int32Array): Int32Array {
  return cells.subarray(FIRST_RESULT, FIRST_RESULT + cells[RANGES]);
}

/** Changes whenever any work gets done. */
export function describeProgress({ cells }: QueueMemory): string {
  return `${cells[GENERATION]} ${resultsOf(cells).filter((result) => result === UNDONE).length}`;
}

/** One thread's end of a queue. */
export class WorkQueue {
  readonly #memory: QueueMemory;
  readonly #workplace: Workplace;
  #generation?: number;
  #doRange?: (first: number, end: number) => number;

  constructor(memory: QueueMemory, workplace: Workplace) {
    this.#memory = memory;
    this.#workplace = workplace;
  }

  /** Shares a job and takes part in it. Returns how many levels it measured, or nothing if it was closed. */
  lead(job: Job): number | undefined {
    const { cells, threads } = this.#memory;
    const generation = job.generation % 2 ** 31;
    if (cells[GENERATION] !== generation) {
      const items = countItems(job);
      const ranges = Math.max(threads * RANGES_PER_THREAD, Math.ceil(items / LARGEST_RANGE));
      cells.set([generation, items, Math.min(items, ranges, MOST_RANGES)], GENERATION);
      resultsOf(cells).fill(UNDONE);
    }
    if (threads > 1) writeJob(this.#memory.job, job);
    this.#generation = generation;
    this.#doRange = beginJob(job, this.#workplace);
    Atomics.store(cells, UNFINISHED, cells[RANGES]);
    Atomics.compareExchange(cells, UNCLAIMED, 0, cells[RANGES]);
    if (threads > 1) this.#wakeMore();

    this.#takeRanges();
    for (let left = Atomics.load(cells, UNFINISHED); left > 0; left = Atomics.load(cells, UNFINISHED)) {
      if (isClosed(this.#memory)) return undefined;
      Atomics.wait(cells, UNFINISHED, left, RECHECK_MILLISECONDS);
    }
    return resultsOf(cells).reduce((sum, result) => sum + result);
  }

  /** Takes part in each job until the queue is closed, and sleeps in between. */
  help(): void {
    while (!isClosed(this.#memory)) {
      this.#takeRanges();
      Atomics.wait(this.#memory.cells, UNCLAIMED, 0);
    }
  }

  /** Each thread that finds work wakes two more, so the leader's cost does not grow with their number. */
  #wakeMore(): void {
    Atomics.notify(this.#memory.cells, UNCLAIMED, 2);
  }

  #takeRanges(): void {
    const { cells } = this.#memory;
    for (let left = Atomics.load(cells, UNCLAIMED); left > 0; left = Atomics.load(cells, UNCLAIMED)) {
      if (Atomics.compareExchange(cells, UNCLAIMED, left, left - 1) !== left) continue;
      if (!this.#doRange || this.#generation !== cells[GENERATION]) {
        if (left > 1) this.#wakeMore();
        this.#generation = cells[GENERATION];
        this.#doRange = beginJob(readJob(this.#memory.job), this.#workplace);
      }
      const range = cells[RANGES] - left;
      if (cells[FIRST_RESULT + range] === UNDONE) {
        const share = cells[ITEMS] / cells[RANGES];
        const measured = this.#doRange(Math.round(range * share), Math.round((range + 1) * share));
        // The range may have given up partway.
        if (isClosed(this.#memory)) break;
        cells[FIRST_RESULT + range] = measured;
      }
      if (Atomics.sub(cells, UNFINISHED, 1) === 1) Atomics.notify(cells, UNFINISHED);
    }
    this.#workplace.breeder.heartbeat.enter(WAITING);
  }
}
