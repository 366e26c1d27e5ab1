import { freemem, totalmem } from "node:os";
import { InputError } from "../common/input-error.js";
import { layoutFor, slotsOf } from "../search/population.js";
import { bytesPerSlot } from "../search/population-buffer.js";
import type { Parts } from "../setup/parts/parts.js";

/** Measured: a worker thread with its plug-ins and a heap in use stays under this. */
const THREAD_BYTES = 32 * 2 ** 20;

/** The selection tables and rankings of one individual, at most. */
const TABLE_BYTES = 80;

function availableBytes(): number {
  // Only Linux counts what it can reclaim as free. Elsewhere that figure is far too low.
  const free = process.platform === "linux" ? freemem() : totalmem();
  return Math.min(free, process.constrainedMemory() || free);
}

function gigabytes(bytes: number): string {
  return `${(bytes / 1e9).toLocaleString("en", { maximumFractionDigits: 1 })} GB`;
}

/**
 * How many copies of some islands, by default all of a run's, fit in memory beside the threads.
 * @throws InputError if not even one does.
 */
export function populationsThatFit(
  parts: Parts,
  workers: number,
  islands: readonly number[] = [...new Array(parts.config.islands).keys()],
): number {
  const [parents, children] = [0, 1].map((which) =>
    islands.reduce((sum, island) => sum + slotsOf(parts, island)[which], 0),
  );
  const populationBytes = (parents + children) * bytesPerSlot(layoutFor(parts)) + children * TABLE_BYTES;
  const threadBytes = (workers + 1) * THREAD_BYTES;
  const available = availableBytes();
  if (threadBytes + populationBytes <= available)
    return Math.floor((available - threadBytes) / populationBytes);
  throw new InputError(
    `A population of ${children.toLocaleString("en")} needs ${gigabytes(threadBytes + populationBytes)} of memory, but ${gigabytes(available)} is available.`,
  );
}
