import { freemem, totalmem } from "node:os";
import { InputError } from "@evolevel/contract";
import { layoutFor, totalSlotsOf } from "../../search/population.js";
import { bytesPerSlot } from "../../search/population-buffer.js";
import type { Parts } from "../../setup/parts/parts.js";

/** Measured upper bounds on a thread's memory, with plug-ins and heap: a fixed amount, and an amount per tile. */
export const THREAD_BYTES = 32 * 2 ** 20;
const THREAD_BYTES_PER_TILE = 64;

/** The selection tables and rankings of one individual, at most. */
const TABLE_BYTES = 80;

export function availableBytes(): number {
  // Only Linux counts reclaimable memory as free. Elsewhere `freemem` is far too low.
  const free = process.platform === "linux" ? freemem() : totalmem();
  return Math.min(free, process.constrainedMemory() || free);
}

function gigabytes(bytes: number): string {
  return `${(bytes / 1e9).toLocaleString("en", { maximumFractionDigits: 1 })} GB`;
}

/** The memory that some islands, by default all of a run's, and their threads need. The main thread counts as one. */
export class MemoryBudget {
  readonly #individuals: number;
  readonly #populationBytes: number;
  readonly #threadBytes: number;
  readonly #available: number;

  constructor(
    parts: Parts,
    islands: readonly number[] = [...new Array(parts.config.islands).keys()],
    available: number = availableBytes(),
  ) {
    const [parents, children] = totalSlotsOf(parts, islands);
    this.#individuals = children;
    this.#populationBytes = (parents + children) * bytesPerSlot(layoutFor(parts)) + children * TABLE_BYTES;
    this.#threadBytes = THREAD_BYTES + THREAD_BYTES_PER_TILE * parts.evaluatorParts.level.tiles.length;
    this.#available = available;
  }

  /** How many workers fit in memory beside one copy of the islands. Below 1 if no worker fits. */
  get mostWorkers(): number {
    return Math.floor((this.#available - this.#populationBytes) / this.#threadBytes) - 1;
  }

  /** How many copies of the islands fit beside some workers. */
  populationsBeside(workers: number): number {
    return Math.floor((this.#available - (workers + 1) * this.#threadBytes) / this.#populationBytes);
  }

  /** Throws an InputError, before anything is allocated, unless the islands and the workers fit. */
  check(workers: number): void {
    const { mostWorkers } = this;
    if (workers <= mostWorkers) return;
    const needed = this.#populationBytes + (workers + 1) * this.#threadBytes;
    const [threads, advice] =
      mostWorkers < 1 ? ["", ""] : [` on ${workers} workers`, `; --workers ${mostWorkers} would fit`];
    throw new InputError(
      `A population of ${this.#individuals.toLocaleString("en")}${threads} needs ${gigabytes(needed)} of memory, but ${gigabytes(this.#available)} is available${advice}.`,
    );
  }
}
