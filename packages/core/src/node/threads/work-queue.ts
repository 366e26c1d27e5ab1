// How the threads of an epoch share each generation's job, with no message.
//
// The leader writes the job, and then offers its items as ranges. Any thread claims a range by counting
// UNCLAIMED down, does it, and counts UNFINISHED down. The leader writes the next job only when UNFINISHED is 0,
// so a thread that holds a claim reads a job that cannot change under it. A thread that comes late or sleeps
// holds no claim, so nobody waits for it. Closing is final: every other write to UNCLAIMED is a compare-exchange.
import { WAITING } from "../../search/heartbeat.js";
import { beginJob, countItems, type DoRange, type Job, type WorkerContext } from "../../search/jobs.js";
import {
  FIRST_RESULT,
  GENERATION,
  ITEMS,
  isClosed,
  MOST_RANGES,
  type QueueMemory,
  RANGES,
  resultsOf,
  UNCLAIMED,
  UNDONE,
  UNFINISHED,
} from "./queue-memory.js";
import { readJob, writeJob } from "./shared-job.js";

/** Enough that threads finish together, and few enough that the counters are seldom contended. */
const RANGES_PER_THREAD = 16;

/** A large job gets more ranges, so that a slow range does not keep the other threads waiting long. */
const LARGEST_RANGE = 64;

/** About a tenth of a millisecond of spinning, which is less than it takes to sleep and be woken. */
const SPINS = 10_000;

/** The leader could miss the notification that the queue has closed, so it checks again this often. */
const RECHECK_MILLISECONDS = 50;

/** One thread's end of a queue. */
export class WorkQueue {
  readonly #memory: QueueMemory;
  readonly #context: WorkerContext;
  #generation?: number;
  #doRange?: DoRange;

  constructor(memory: QueueMemory, context: WorkerContext) {
    this.#memory = memory;
    this.#context = context;
  }

  /** Shares a job and works on it. Returns how many levels were measured, or nothing if the queue was closed. */
  async lead(job: Job): Promise<number | undefined> {
    const { cells, threads } = this.#memory;
    const generation = job.generation % 2 ** 31;
    if (cells[GENERATION] !== generation) {
      const items = countItems(job);
      const ranges = Math.max(threads * RANGES_PER_THREAD, Math.ceil(items / LARGEST_RANGE));
      cells.set([generation, items, Math.min(items, ranges, MOST_RANGES)], GENERATION);
      resultsOf(this.#memory).fill(UNDONE);
    }
    if (threads > 1) writeJob(this.#memory.job, job);
    this.#generation = generation;
    this.#doRange = beginJob(job, this.#context);
    Atomics.store(cells, UNFINISHED, cells[RANGES]);
    Atomics.compareExchange(cells, UNCLAIMED, 0, cells[RANGES]);
    if (threads > 1) this.#wakeMore();

    await this.#takeRanges();
    for (let left = Atomics.load(cells, UNFINISHED); left > 0; left = Atomics.load(cells, UNFINISHED)) {
      if (isClosed(this.#memory)) return undefined;
      this.#wait(UNFINISHED, left, RECHECK_MILLISECONDS);
    }
    return resultsOf(this.#memory).reduce((sum, result) => sum + result);
  }

  /** Takes part in each job until the queue is closed, and sleeps in between. */
  async help(): Promise<void> {
    while (!isClosed(this.#memory)) {
      await this.#takeRanges();
      this.#wait(UNCLAIMED, 0);
    }
  }

  /** Waits while a cell holds a value. */
  #wait(cell: number, value: number, milliseconds?: number): void {
    const { cells, maySpin } = this.#memory;
    for (let spin = 0; maySpin && spin < SPINS; spin++) if (Atomics.load(cells, cell) !== value) return;
    Atomics.wait(cells, cell, value, milliseconds);
  }

  /** Each thread that finds work wakes two more, so the leader's cost does not grow with their number. */
  #wakeMore(): void {
    Atomics.notify(this.#memory.cells, UNCLAIMED, 2);
  }

  async #takeRanges(): Promise<void> {
    const { cells } = this.#memory;
    for (let left = Atomics.load(cells, UNCLAIMED); left > 0; left = Atomics.load(cells, UNCLAIMED)) {
      if (Atomics.compareExchange(cells, UNCLAIMED, left, left - 1) !== left) continue;
      if (!this.#doRange || this.#generation !== cells[GENERATION]) {
        if (left > 1) this.#wakeMore();
        this.#generation = cells[GENERATION];
        this.#doRange = beginJob(readJob(this.#memory.job), this.#context);
      }
      const range = cells[RANGES] - left;
      if (cells[FIRST_RESULT + range] === UNDONE) {
        const share = cells[ITEMS] / cells[RANGES];
        const measured = await this.#doRange(Math.round(range * share), Math.round((range + 1) * share));
        // The range may have given up partway.
        if (isClosed(this.#memory)) break;
        cells[FIRST_RESULT + range] = measured;
      }
      if (Atomics.sub(cells, UNFINISHED, 1) === 1) Atomics.notify(cells, UNFINISHED);
    }
    this.#context.breeder.heartbeat.enter(WAITING);
  }
}
