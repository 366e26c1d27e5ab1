import { setMaxListeners } from "node:events";
import type { IslandWorker } from "@evolevel/core";
import { Worker } from "bullmq";
import { pack, unpack } from "./packing.js";
import { type Order, PREFIX } from "./protocol.js";
import type { Connection } from "./redis.js";

/** Breeding happens on other threads, so a lock is always renewed in time and can be short. */
const LOCK_MILLISECONDS = 8000;
const STALL_CHECK_MILLISECONDS = 1000;

/** A job that loses its worker this often is itself the cause, by its size or its hunger. */
const MOST_STALLS = 10;

/** A worker's time on one run's queue. */
export class Shift {
  /** Checks since the run last called. */
  silentChecks = 0;
  readonly #worker: Worker<Order, string>;
  readonly #over = new AbortController();

  constructor(
    queue: string,
    concurrency: number,
    connection: Connection,
    islands: IslandWorker,
    onFinished: (fault?: Error) => void,
  ) {
    const { signal } = this.#over;
    setMaxListeners(0, signal);
    const breed = async ({ data }: { data: Order }): Promise<string> => {
      try {
        return await pack(await islands.carryOut(await unpack(data.order), signal));
      } catch (error) {
        // A job that we drop must stall and go to another worker, not fail the run.
        return signal.aborted ? new Promise(() => {}) : Promise.reject(error);
      }
    };
    this.#worker = new Worker(queue, breed, {
      connection: { ...connection, maxRetriesPerRequest: null },
      prefix: PREFIX,
      concurrency,
      lockDuration: LOCK_MILLISECONDS,
      stalledInterval: STALL_CHECK_MILLISECONDS,
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 1000,
    });
    this.#worker.on("completed", () => onFinished());
    this.#worker.on("failed", (_job, error) => onFinished(error));
    // It reconnects by itself, and the worker's own connection reports the outage.
    this.#worker.on("error", () => {});
  }

  async end(): Promise<void> {
    this.#over.abort();
    await this.#worker.close(true);
  }
}
