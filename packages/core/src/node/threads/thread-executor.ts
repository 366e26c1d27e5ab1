import { setMaxListeners } from "node:events";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { InputError } from "../../common/input-error.js";
import type { Attempt } from "../../contract/referee.js";
import type { CallName, Input, Output, Puzzle } from "../../run/calls.js";
import type { Epoch, OnRecord } from "../../run/epoch.js";
import type { Executor } from "../../run/executor.js";
import { Crash } from "../../run/faults.js";
import { describeStage, stageOf } from "../../search/describe-stage.js";
import type { Parts } from "../../setup/parts/parts.js";
import type { Registry } from "../../setup/registry/registry.js";
import { resolveWorkers, usefulThreads } from "../machine/worker-count.js";
import { type SharedConfig, shareConfig } from "./shared-config.js";
import type { Task } from "./tasks.js";
import { type TaskOptions, Threads } from "./threads.js";
import { allocateQueue, closeQueue, describeProgress, openQueue, type QueueMemory } from "./work-queue.js";

/** How often work is tried that crashes its thread and gets no further. */
const TRIES = 3;

/** An epoch costs a message for each thread, so it lasts longer the more it has. Ctrl-C does not wait for it. */
const SHORTEST_EPOCH_MILLISECONDS = 100;
const EPOCH_MILLISECONDS_PER_THREAD = 20;

function modulesOf({ modules, plugins }: Registry): readonly string[] {
  if (modules.length > 0 || plugins.length === 0) return modules;
  throw new InputError(
    "Threads cannot share the plug-in objects of registryOf; use loadPlugins, or run inline.",
  );
}

function optionsOf({ registry, config }: Parts): TaskOptions {
  return { hangSeconds: config.hangSeconds, describe: (stage) => describeStage(registry, config, stage) };
}

/** Runs work again while it crashes its thread, unless `progressOf` stays the same for too many tries. */
async function persist<Value>(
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
  /** The part of all epochs so far that threads could share. */
  sharedMilliseconds = 0;
  #epochsUnderWay = 0;
  readonly #configs = new WeakMap<Parts, SharedConfig>();
  /** Shared memory lives until every thread that saw it has collected its garbage, so queues are reused. */
  readonly #spareQueues: ReturnType<typeof allocateQueue>[] = [];

  constructor(workers: number) {
    this.workers = workers;
    this.threads = new Threads(workers);
  }

  async runEpoch(parts: Parts, epoch: Epoch, onRecord: OnRecord, signal?: AbortSignal): Promise<void> {
    const share = Math.ceil(this.workers / ++this.#epochsUnderWay);
    // A cluster's worker holds only one of its run's islands.
    const useful = Math.ceil(
      (usefulThreads(parts) * epoch.memory.champions.fitness.length) / parts.config.islands,
    );
    const threads = Math.max(1, Math.min(share, useful, this.threads.idle));
    const queue = { ...(this.#spareQueues.pop() ?? allocateQueue()), threads };
    const longest = Math.max(SHORTEST_EPOCH_MILLISECONDS, EPOCH_MILLISECONDS_PER_THREAD * threads);
    const bounded: Epoch = { ...epoch, milliseconds: Math.min(epoch.milliseconds, longest) };
    let hasAdvanced = false;
    const onEach: OnRecord = (record) => {
      hasAdvanced = true;
      onRecord(record);
    };
    const cancel = (): void => closeQueue(queue);
    if (signal) setMaxListeners(0, signal);
    signal?.addEventListener("abort", cancel);
    try {
      const attempt = async (isRetry: boolean): Promise<void> => {
        // A crash after some generations just ends the epoch there.
        if (hasAdvanced) return;
        signal?.throwIfAborted();
        openQueue(queue, isRetry);
        await this.#attempt(parts, bounded, queue, onEach);
      };
      await persist(attempt, () => describeProgress(queue));
      this.#spareQueues.push(queue);
      if (!hasAdvanced) signal?.throwIfAborted();
    } finally {
      signal?.removeEventListener("abort", cancel);
      this.#epochsUnderWay--;
    }
  }

  /** It settles only when every thread has left, so that none still writes to the population. */
  async #attempt(parts: Parts, epoch: Epoch, queue: QueueMemory, onRecord: OnRecord): Promise<void> {
    const config = this.#share(parts);
    const { port1: records, port2: port } = new MessageChannel();
    const faults: unknown[] = [];
    const run = (task: Task): Promise<number | undefined> =>
      this.threads.run<number | undefined>(task, optionsOf(parts)).catch((error: unknown) => {
        faults.push(error);
        closeQueue(queue);
        return undefined;
      });
    const [sharedMilliseconds = 0] = await Promise.all([
      run({ kind: "lead", config, epoch, queue, port }),
      ...Array.from({ length: queue.threads - 1 }, () =>
        run({ kind: "help", config, memory: epoch.memory, queue }),
      ),
    ]);
    for (let next = receiveMessageOnPort(records); next; next = receiveMessageOnPort(records))
      onRecord(next.message);
    records.close();
    this.sharedMilliseconds += sharedMilliseconds;
    if (faults.length > 0) throw faults.find((fault) => !(fault instanceof Crash)) ?? faults[0];
  }

  async call<Name extends CallName>(parts: Parts, name: Name, input: Input<Name>): Promise<Output<Name>> {
    const task: Task = { kind: "call", config: this.#share(parts), name, input };
    return persist(() => this.threads.run(task, optionsOf(parts)));
  }

  async solve(registry: Registry, puzzle: Puzzle, hangSeconds: number, kill?: AbortSignal): Promise<Attempt> {
    const task: Task = { kind: "solve", modules: modulesOf(registry), puzzle };
    const stage = stageOf("referee of", registry.domains, puzzle.domain);
    return persist(() => this.threads.run(task, { hangSeconds, describe: () => stage, kill }));
  }

  #share(parts: Parts): SharedConfig {
    modulesOf(parts.registry);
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
 * @throws InputError unless that is a whole number from 1 to 1024.
 */
export function threadExecutor(workers?: number): Executor {
  return new ThreadExecutor(resolveWorkers(workers));
}
