import { availableParallelism } from "node:os";
import { check } from "../../common/validate.js";
import type { Attempt } from "../../contract/referee.js";
import { Crash } from "../../run/faults.js";
import type { GenerationReport } from "../../run/progress.js";
import { numberSchema } from "../../setup/config/parameter-schema.js";
import type { Registry } from "../../setup/registry/registry.js";
import type { LegTask, RangesTask, SolveTask } from "./task.js";
import { type Oversight, Threads } from "./threads.js";
import { rewind, tally } from "./work-queue.js";

const MOST_WORKERS = 1024;

/** How often work is tried that crashes its thread and gets no further. */
const TRIES = 3;

/** Jobs that run side by side each ask for this many times their share of the workers, to even out the end. */
const OVERBOOKING = 4;

export function resolveWorkers(workers: number = availableParallelism()): number {
  return check(numberSchema({ min: 1, max: MOST_WORKERS, integer: true }), workers, ["workers"]);
}

/** Gets each kind of task done. Tasks hold no state, so whatever a crashed thread had in hand is run again. */
export class WorkerPool {
  readonly workers: number;
  readonly threads: Threads;
  #jobsUnderWay = 0;

  constructor(workers: number) {
    this.workers = workers;
    this.threads = new Threads(workers);
  }

  /** Has workers share a task's ledger, and returns how many levels they measured. */
  async spread(task: RangesTask, oversight: Oversight): Promise<number> {
    const width = Math.min(this.workers, Math.ceil((OVERBOOKING * this.workers) / ++this.#jobsUnderWay));
    try {
      for (let tries = 1, undoneBefore = Number.POSITIVE_INFINITY; ; tries++) {
        oversight.signal?.throwIfAborted();
        rewind(task.ledger);
        const crashes = await Promise.all(
          Array.from({ length: Math.min(width, task.ledger.items) }, () =>
            this.threads.run<undefined>(task, oversight).catch((error: unknown) => this.#onlyCrash(error)),
          ),
        );
        const { undone, evaluations } = tally(task.ledger);
        if (undone === 0) return evaluations;
        oversight.signal?.throwIfAborted();
        if (undone < undoneBefore) tries = 1;
        if (tries === TRIES) throw crashes.find(Boolean);
        undoneBefore = undone;
      }
    } finally {
      this.#jobsUnderWay--;
    }
  }

  async leg(task: LegTask, oversight: Oversight): Promise<GenerationReport[]> {
    oversight.signal?.throwIfAborted();
    const reports = await this.#persist<GenerationReport[]>(task, oversight);
    oversight.signal?.throwIfAborted();
    return reports;
  }

  /** A search counts its own effort, so it needs no time limit. */
  solve(registry: Registry, task: Omit<SolveTask, "kind" | "modules">): Promise<Attempt> {
    const stage = { part: `referee of "${task.domain}"`, plugin: registry.domains.ownerOf(task.domain) };
    const oversight = { hangSeconds: Number.POSITIVE_INFINITY, describe: () => stage };
    return this.#persist({ ...task, kind: "solve", modules: registry.modules }, oversight);
  }

  async #persist<Value>(task: LegTask | SolveTask, oversight: Oversight): Promise<Value> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.threads.run<Value>(task, oversight);
      } catch (error) {
        if (this.#onlyCrash(error) && tries === TRIES) throw error;
      }
    }
  }

  #onlyCrash(error: unknown): Crash {
    if (error instanceof Crash) return error;
    throw error;
  }

  close(): Promise<void> {
    return this.threads.close();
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
