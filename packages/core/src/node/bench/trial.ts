import type { SeededConfig } from "@evolevel/contract";
import { now } from "../../run/epoch.js";
import type { Generation } from "../../run/options.js";
import type { Run } from "../../run/run.js";
import { describeStage } from "../../search/describe-stage.js";
import { WAITING } from "../../search/heartbeat.js";
import type { Registry } from "../../setup/registry/registry.js";
import { openRun } from "../open-run.js";
import { ThreadExecutor } from "../threads/thread-executor.js";

export interface Lap {
  readonly generations: number;
  readonly evaluations: number;
  readonly seconds: number;
  /** The part of `seconds` that could run in parallel. */
  readonly sharedSeconds: number;
}

/** A run that is timed a lap at a time, and delivers nothing. */
export class Trial {
  /** The peak memory of the whole process, sampled after every lap. */
  peakBytes = 0;
  #evaluations = 0;
  #run!: Run;
  readonly #registry: Registry;
  readonly #executor: ThreadExecutor;

  private constructor(registry: Registry, executor: ThreadExecutor) {
    this.#registry = registry;
    this.#executor = executor;
  }

  /** Starts a run on new threads, passes it to `work`, and ends the threads afterwards. */
  static async run<Result>(
    registry: Registry,
    config: SeededConfig,
    { workers, signal }: { readonly workers: number; readonly signal?: AbortSignal },
    work: (trial: Trial) => Promise<Result>,
  ): Promise<Result> {
    const executor = new ThreadExecutor(workers);
    const trial = new Trial(registry, executor);
    const onGeneration = ({ evaluations }: Generation): void => {
      trial.#evaluations = evaluations;
    };
    try {
      trial.#run = await openRun(registry, config, {
        executor,
        signal,
        startedAt: now(),
        runAhead: true,
        onGeneration,
      });
      return await work(trial);
    } finally {
      await executor.close();
    }
  }

  async lap(generations: number): Promise<Lap> {
    const before = { evaluations: this.#evaluations, shared: this.#executor.sharedMilliseconds, time: now() };
    await this.#run.step(generations);
    const seconds = (now() - before.time) / 1000;
    this.peakBytes = Math.max(this.peakBytes, process.memoryUsage.rss());
    return {
      generations,
      evaluations: this.#evaluations - before.evaluations,
      seconds,
      sharedSeconds: (this.#executor.sharedMilliseconds - before.shared) / 1000,
    };
  }

  /** Runs longer and longer laps for about `seconds`, and returns how many generations would fill that time. */
  async warmUp(seconds: number): Promise<number> {
    for (let generations = 1; ; generations *= 2) {
      const lap = await this.lap(generations);
      if (lap.seconds >= seconds / 3) return Math.ceil((generations * seconds) / lap.seconds);
    }
  }

  /** Samples the workers every millisecond, and returns each part's share of their time, largest first. */
  async profile(seconds: number): Promise<Record<string, number>> {
    const counts = new Map<number, number>();
    const sampler = setInterval(() => {
      for (const { stage } of this.#executor.threads.watchdog.heartbeats)
        if (stage !== WAITING) counts.set(stage, (counts.get(stage) ?? 0) + 1);
    }, 1);
    await this.warmUp(seconds).finally(() => clearInterval(sampler));
    const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    const shares: Record<string, number> = {};
    for (const [stage, count] of [...counts].sort((one, other) => other[1] - one[1])) {
      const { part } = describeStage(this.#registry, this.#run.config, stage);
      shares[part] = (shares[part] ?? 0) + count / total;
    }
    return shares;
  }
}
