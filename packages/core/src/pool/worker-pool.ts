import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { check } from "../config/check.js";
import { numberSchema } from "../config/parameter-schema.js";
import { closeLedger, evaluationsIn, rangesIn } from "./ledger.js";
import type { Task } from "./task.js";

const MOST_WORKERS = 1024;

export function resolveWorkers(workers: number = availableParallelism()): number {
  return check(numberSchema({ min: 1, max: MOST_WORKERS, integer: true }), workers, ["workers"]);
}

export class WorkerPool {
  readonly workers: number;
  readonly #piscina: Piscina<Task, void>;

  constructor(workers: number) {
    this.workers = workers;
    this.#piscina = new Piscina({
      // The build puts the worker beside the bundle that holds this file.
      filename: new URL("./worker.js", import.meta.url).href,
      minThreads: workers,
      maxThreads: workers,
      recordTiming: false,
    });
  }

  /** Has all workers share a task's ledger, and returns how many levels they measured. */
  async spread(task: Task, signal?: AbortSignal): Promise<number> {
    signal?.throwIfAborted();
    const stop = (): void => closeLedger(task.ledger);
    const share = (): Promise<void> =>
      this.#piscina.run(task).catch((error: unknown) => {
        stop();
        throw error;
      });
    signal?.addEventListener("abort", stop);
    try {
      await Promise.all(Array.from({ length: Math.min(this.workers, rangesIn(task.ledger)) }, share));
    } finally {
      signal?.removeEventListener("abort", stop);
    }
    signal?.throwIfAborted();
    return evaluationsIn(task.ledger);
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
