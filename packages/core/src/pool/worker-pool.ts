import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { check } from "../config/check.js";
import { numberSchema } from "../config/parameter-schema.js";
import { closeLedger, evaluationsIn, rangesIn } from "./ledger.js";
import type { RangesTask } from "./task.js";
import type * as worker from "./worker.js";

const MOST_WORKERS = 1024;

type Handlers = typeof worker;

export function resolveWorkers(workers: number = availableParallelism()): number {
  return check(numberSchema({ min: 1, max: MOST_WORKERS, integer: true }), workers, ["workers"]);
}

export class WorkerPool {
  readonly workers: number;
  readonly #piscina: Piscina;
  #jobsUnderWay = 0;

  constructor(workers: number) {
    this.workers = workers;
    this.#piscina = new Piscina({
      // The build puts the worker beside the bundle that holds this file.
      filename: new URL("./worker.js", import.meta.url).href,
      name: "ranges",
      minThreads: workers,
      maxThreads: workers,
      recordTiming: false,
    });
  }

  /** Runs one task on one worker. */
  run<Name extends keyof Handlers>(
    name: Name,
    task: Parameters<Handlers[Name]>[0],
  ): ReturnType<Handlers[Name]> {
    return this.#piscina.run(task, { name }) as ReturnType<Handlers[Name]>;
  }

  /** Has workers share a task's ledger, and returns how many levels they measured. */
  async spread(task: RangesTask, signal?: AbortSignal): Promise<number> {
    signal?.throwIfAborted();
    const stop = (): void => closeLedger(task.ledger);
    const share = (): Promise<void> =>
      this.run("ranges", task).catch((error: unknown) => {
        stop();
        throw error;
      });
    // Runs that go side by side split the workers, which saves each a message to every one.
    const workers = Math.min(Math.ceil(this.workers / ++this.#jobsUnderWay), rangesIn(task.ledger));
    signal?.addEventListener("abort", stop);
    try {
      await Promise.all(Array.from({ length: workers }, share));
    } finally {
      this.#jobsUnderWay--;
      signal?.removeEventListener("abort", stop);
    }
    signal?.throwIfAborted();
    return evaluationsIn(task.ledger);
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}

/** Runs some work with a pool of its own. */
export async function withPool<Result>(
  workers: number,
  work: (pool: WorkerPool) => Promise<Result>,
): Promise<Result> {
  const pool = new WorkerPool(workers);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}
