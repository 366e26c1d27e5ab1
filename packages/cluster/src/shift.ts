import { setMaxListeners } from "node:events";
import type { IslandWorker } from "@evolevel/core";
import { Worker } from "bullmq";
import { type Order, PREFIX, pack, unpack } from "./protocol.js";
import type { Connection } from "./redis.js";

/** Breeding happens on other threads, so a lock is always renewed in time and can be short. */
const LOCK_MILLISECONDS = 4000;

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
      stalledInterval: LOCK_MILLISECONDS / 2,
      maxStalledCount: Number.MAX_SAFE_INTEGER,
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
