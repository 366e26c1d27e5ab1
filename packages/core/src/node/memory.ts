import { freemem, totalmem } from "node:os";
import { InputError } from "../common/input-error.js";

/** Measured: a worker thread with its plug-ins and a heap in use stays under this. */
const THREAD_BYTES = 32 * 2 ** 20;

/** The selection tables and rankings of one individual, at most. */
const TABLE_BYTES = 48;

function availableBytes(): number {
  // Only Linux counts what it can reclaim as free. Elsewhere that figure is far too low.
  const free = process.platform === "linux" ? freemem() : totalmem();
  return Math.min(free, process.constrainedMemory() || free);
}

function gigabytes(bytes: number): string {
  return `${(bytes / 1e9).toLocaleString("en", { maximumFractionDigits: 1 })} GB`;
}

/** Refuses a population that cannot fit, before any is allocated. `bankBytes` is the size of all its banks. */
export function populationsThatFit(population: number, bankBytes: number, workers: number): number {
  const threadBytes = (workers + 1) * THREAD_BYTES;
  const populationBytes = bankBytes + population * TABLE_BYTES;
  const available = availableBytes();
  if (threadBytes + populationBytes <= available)
    return Math.floor((available - threadBytes) / populationBytes);
  throw new InputError(
    `A population of ${population.toLocaleString("en")} needs ${gigabytes(threadBytes + populationBytes)} of memory, but ${gigabytes(available)} is available.`,
  );
}
