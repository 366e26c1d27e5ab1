import { setMaxListeners } from "node:events";
import type { CallName, Input, Output } from "../../run/calls.js";
import type { Epoch, OnRecord } from "../../run/epoch.js";
import type { Executor } from "../../run/executor.js";
import { Crash } from "../../run/faults.js";
import { describeStage, stageOf } from "../../search/describe-stage.js";
import type { Parts } from "../../setup/parts/parts.js";
import type { Registry } from "../../setup/registry/registry.js";
import { resolveWorkers, usefulThreads } from "../machine/worker-count.js";
import { ActiveLimit } from "./active-limit.js";
import {
  activateThreads,
  allocateQueue,
  closeQueue,
  describeProgress,
  endAfterGeneration,
  openQueue,
  type QueueMemory,
} from "./queue-memory.js";
import { originsOf, type SharedConfig, shareConfig } from "./shared-config.js";
import type { RefereeWork, Task } from "./tasks.js";
import { runOnThreads } from "./thread-epoch.js";
import { type TaskOptions, Threads } from "./threads.js";

/** How many times to try work that crashes its thread without making progress. */
const TRIES = 3;

function optionsOf({ registry, config }: Parts): TaskOptions {
  return { hangSeconds: config.hangSeconds, describe: (stage) => describeStage(registry, config, stage) };
}

/** Retries work that crashes its thread. Gives up after `TRIES` crashes in a row with the same `progressOf`. */
async function retryOnCrash<Value>(
  work: (isRetry: boolean) => Promise<Value>,
  progressOf = (): string => "",
): Promise<Value> {
  let progress: string | undefined;
  for (let tries = 0; ; ) {
    try {
      return await work(progress !== undefined);
    } catch (error) {
      tries = progressOf() === progress ? tries + 1 : 1;
      progress = progressOf();
      if (!(error instanceof Crash) || tries === TRIES) throw error;
    }
  }
}

export class ThreadExecutor implements Executor {
  readonly workers: number;
  readonly threads: Threads;
  /** The time that all epochs so far have spent in parallel work. */
  sharedMilliseconds = 0;
  #epochsUnderWay = 0;
  readonly #activeLimit = new ActiveLimit();
  readonly #configs = new WeakMap<Parts, SharedConfig>();
  /** Shared memory lives until every thread that saw it has collected its garbage, so queues are reused. */
  readonly #spareQueues: ReturnType<typeof allocateQueue>[] = [];

  constructor(workers: number) {
    this.workers = workers;
    this.threads = new Threads(workers);
  }

  async runEpoch(parts: Parts, epoch: Epoch, onRecord: OnRecord, signal?: AbortSignal): Promise<void> {
    const config = this.#share(parts);
    // A cluster's worker holds only one of its run's islands.
    const useful = Math.ceil(
      (usefulThreads(parts) * epoch.memory.bestSoFar.fitness.length) / parts.config.islands,
    );
    this.#epochsUnderWay++;
    const threads = Math.max(1, Math.min(this.#fairShare, useful, this.threads.idle));
    const maySpin = this.workers <= this.#activeLimit.cores;
    const queue = { ...(this.#spareQueues.pop() ?? allocateQueue()), threads, maySpin };
    let hasAdvanced = false;
    const attempt = async (isRetry: boolean): Promise<void> => {
      // A crash after some generations just ends the epoch there.
      if (hasAdvanced) return;
      signal?.throwIfAborted();
      openQueue(queue, isRetry);
      const shared = await runOnThreads(
        { kind: "lead", config, epoch, queue },
        {
          runTask: (task) => this.threads.run(task, optionsOf(parts)),
          onRecord(record) {
            hasAdvanced = true;
            return onRecord(record);
          },
          onPoll: () => this.#balance(queue, useful),
        },
      );
      this.sharedMilliseconds += shared;
    };

    const cancel = (): void => closeQueue(queue);
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener("abort", cancel);
    try {
      await retryOnCrash(attempt, () => describeProgress(queue));
      this.#spareQueues.push(queue);
      if (!hasAdvanced) signal?.throwIfAborted();
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.#epochsUnderWay--;
    }
  }

  get #fairShare(): number {
    return Math.ceil(this.workers / this.#epochsUnderWay);
  }

  /** Ends an epoch early if other work waits for a thread, or if the epoch could restart with more threads. */
  #balance(queue: QueueMemory, useful: number): void {
    const couldGrow = this.threads.idle > 0 && queue.threads < Math.min(useful, this.#fairShare);
    if (this.threads.isAwaited || couldGrow) endAfterGeneration(queue);
    if (this.#activeLimit.threads < this.workers) this.#activeLimit.update();
    activateThreads(queue, Math.ceil(this.#activeLimit.threads / this.#epochsUnderWay));
  }

  async call<Name extends CallName>(parts: Parts, name: Name, input: Input<Name>): Promise<Output<Name>> {
    const task: Task = { kind: "call", config: this.#share(parts), name, input };
    return retryOnCrash(() => this.threads.run(task, optionsOf(parts)));
  }

  readonly solve: Executor["solve"] = (registry, request, ...limits) =>
    this.#askReferee(registry, { kind: "solve", request }, ...limits);

  readonly playtest: Executor["playtest"] = (registry, request, ...limits) =>
    this.#askReferee(registry, { kind: "playtest", request }, ...limits);

  async #askReferee<Result>(
    registry: Registry,
    work: RefereeWork,
    hangSeconds: number,
    kill?: AbortSignal,
  ): Promise<Result> {
    const task = { ...work, origins: originsOf(registry, [registry.domains.ownerOf(work.request.domain)]) };
    const stage = stageOf("referee of", registry.domains, work.request.domain);
    return retryOnCrash(() => this.threads.run(task, { hangSeconds, describe: () => stage, kill }));
  }

  #share(parts: Parts): SharedConfig {
    const config = this.#configs.get(parts) ?? shareConfig(parts);
    this.#configs.set(parts, config);
    return config;
  }

  close(): Promise<void> {
    return this.threads.close();
  }
}

/**
 * Starts worker threads, for one run or for many. Close it when they are done.
 * @param workers By default, as many as the cores and the memory allow.
 * @throws InputError unless `workers` is a whole number from 1 to 1024.
 */
export function threadExecutor(workers?: number): Executor {
  return new ThreadExecutor(resolveWorkers(workers));
}
