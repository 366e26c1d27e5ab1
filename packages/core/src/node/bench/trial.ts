import type { SeededConfig } from "../../contract/config.js";
import { Archipelago } from "../../run/islands.js";
import { describeStage } from "../../search/describe-stage.js";
import { WAITING } from "../../search/heartbeat.js";
import type { Registry } from "../../setup/registry/registry.js";
import type { WorkerPool } from "../threads/thread-executor.js";

export interface Lap {
  readonly generations: number;
  readonly evaluations: number;
  readonly seconds: number;
  /** Summed over the workers. */
  readonly busySeconds: number;
}

/** A run that is timed a stretch at a time, and delivers nothing. */
export class Trial {
  /** Of the whole process, as sampled after every lap. */
  peakBytes = 0;
  readonly archipelago: Archipelago;
  readonly #registry: Registry;
  readonly #pool: WorkerPool;
  readonly #signal?: AbortSignal;

  constructor(registry: Registry, config: SeededConfig, pool: WorkerPool, signal?: AbortSignal) {
    this.archipelago = new Archipelago(registry, { ...config, stop: {} });
    this.#registry = registry;
    this.#pool = pool;
    this.#signal = signal;
  }

  /** Goes on for some generations, or else for at least one step and that many seconds. */
  async lap({ generations = Number.POSITIVE_INFINITY, seconds = Number.POSITIVE_INFINITY }): Promise<Lap> {
    const { threads } = this.#pool;
    const before = { ...this.archipelago.progress, busy: threads.busyMilliseconds, time: performance.now() };
    const limit = before.generation + generations;
    do await this.archipelago.step(limit, this.#pool, this.#signal);
    while (this.archipelago.progress.generation < limit && performance.now() - before.time < 1000 * seconds);
    const lap = {
      generations: this.archipelago.progress.generation - before.generation,
      evaluations: this.archipelago.progress.evaluations - before.evaluations,
      seconds: (performance.now() - before.time) / 1000,
      busySeconds: (threads.busyMilliseconds - before.busy) / 1000,
    };
    this.peakBytes = Math.max(this.peakBytes, process.memoryUsage.rss());
    return lap;
  }

  /** Looks each millisecond at what the workers are doing, and returns each part's share, largest first. */
  async profile(seconds: number): Promise<Record<string, number>> {
    const counts = new Map<number, number>();
    const sampler = setInterval(() => {
      for (const { stage } of this.#pool.threads.pulses)
        if (stage !== WAITING) counts.set(stage, (counts.get(stage) ?? 0) + 1);
    }, 1);
    await this.lap({ seconds }).finally(() => clearInterval(sampler));
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    const shares: Record<string, number> = {};
    for (const [stage, count] of [...counts].sort((one, other) => other[1] - one[1])) {
      const { part } = describeStage(this.#registry, this.archipelago.config, stage);
      shares[part] = (shares[part] ?? 0) + count / total;
    }
    return shares;
  }
}
