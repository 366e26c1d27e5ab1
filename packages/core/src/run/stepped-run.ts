import { InputError } from "../common/input-error.js";
import type { SeededConfig } from "../contract/config.js";
import type { Level } from "../contract/level.js";
import { isSequential } from "../setup/parts/strategy.js";
import { type Epoch, type GenerationRecord, now } from "./epoch.js";
import type { Executor } from "./executor.js";
import { genomesOf, type Individual, readIndividuals } from "./individuals.js";
import { nextMigration } from "./migration.js";
import type { Generation, RunOptions } from "./options.js";
import { buildResult, type RunResult } from "./result.js";
import type { Run } from "./run.js";
import type { RunState, Saver } from "./run-state.js";
import { type StopReason, stopReason } from "./stop.js";

const NO_LIMIT = Number.POSITIVE_INFINITY;

export interface RunSetting extends RunOptions {
  readonly executor: Executor;
  /** When the run's clock started, by `now`. */
  readonly startedAt: number;
  readonly saver?: Saver;
  /** Releases what was made for this run alone. */
  readonly onClose?: () => Promise<void>;
}

export class SteppedRun implements Run {
  readonly config: SeededConfig;
  readonly #state: RunState;
  readonly #setting: RunSetting;
  #latest?: Generation;
  /** The clock after the last epoch, so that `stopReason` changes only when the run does. */
  #seconds = 0;
  #wasStepped = false;
  #phase: "ready" | "busy" | "closed" = "ready";

  private constructor(state: RunState, setting: RunSetting) {
    this.config = state.config;
    this.#state = state;
    this.#setting = setting;
  }

  /** Makes generation 0, unless the state has come from a checkpoint. */
  static async start(state: RunState, setting: RunSetting): Promise<Run> {
    const run = new SteppedRun(state, setting);
    await run.#change(async () => {
      if (run.generation >= 0) await run.#migrateIfDue();
      else await run.#runEpoch({ lastGeneration: 0, milliseconds: NO_LIMIT, obeysStop: false });
    });
    return run;
  }

  get generation(): number {
    return this.#state.progress.generation;
  }

  get stopReason(): StopReason | undefined {
    const reason = stopReason(this.config, this.#state.progress, this.#seconds);
    return reason ?? (this.#setting.signal?.aborted ? "aborted" : undefined);
  }

  async step(generations: number = 1): Promise<Generation> {
    if (!Number.isInteger(generations) || generations < 1)
      throw new InputError(`generations is ${generations}, but must be a whole number of at least 1.`);
    const lastGeneration = this.generation + generations;
    this.#wasStepped = true;
    await this.#change(async () => {
      while (this.generation < lastGeneration)
        await this.#runEpoch({ lastGeneration, milliseconds: NO_LIMIT, obeysStop: false });
    });
    return this.#latest as Generation;
  }

  async advance(): Promise<void> {
    const { generations: lastGeneration = NO_LIMIT, seconds = NO_LIMIT } = this.config.stop;
    const { signal, startedAt } = this.#setting;
    const milliseconds = startedAt + 1000 * seconds - now();
    await this.#change(async () => {
      if (!this.stopReason) await this.#runEpoch({ lastGeneration, milliseconds, obeysStop: true });
    }).catch((error: unknown) => {
      if (!signal?.aborted || error !== signal.reason) throw error;
    });
  }

  population(): Individual[] {
    if (this.#phase === "busy") this.#refuse();
    return readIndividuals(this.#state);
  }

  async insert(newcomers: readonly (Uint8Array | Level)[]): Promise<void> {
    const state = this.#state;
    const genomes = genomesOf(state.parts, newcomers);
    if (genomes.length === 0) return;
    await this.#change(async () =>
      state.update(await this.#setting.executor.call(state.parts, "insert", { ...state.position, genomes })),
    );
  }

  async finish(): Promise<RunResult> {
    if (this.#phase !== "ready") this.#refuse();
    this.#phase = "busy";
    try {
      await this.#setting.saver?.save();
      return await buildResult(this.#state, this.stopReason ?? "finished", this.#wasStepped, this.#setting);
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    if (this.#phase === "closed") return;
    this.#phase = "closed";
    await this.#setting.onClose?.();
  }

  #refuse(): never {
    throw new Error(this.#phase === "busy" ? "The run is busy; await its last call." : "The run has ended.");
  }

  /** Allows one change at a time. What was committed before a fault is sound, so it is saved. */
  async #change(work: () => Promise<void>): Promise<void> {
    if (this.#phase !== "ready") this.#refuse();
    this.#phase = "busy";
    try {
      await work();
    } catch (error) {
      // If saving fails too, the first fault is the one to report.
      await this.#setting.saver?.save().catch(() => {});
      throw error;
    } finally {
      if (this.#phase === "busy") this.#phase = "ready";
    }
  }

  async #runEpoch(limits: Pick<Epoch, "lastGeneration" | "milliseconds" | "obeysStop">): Promise<void> {
    const state = this.#state;
    const { executor, saver, signal, onGeneration, runAhead } = this.#setting;
    await this.#migrateIfDue();
    const migration = nextMigration(this.config, this.generation);
    const waitsForCaller = signal && onGeneration && !runAhead && !isSequential(state.parts.strategy);
    const epoch: Epoch = {
      ...state.position,
      lastGeneration: Math.min(limits.lastGeneration, migration, saver?.limit ?? NO_LIMIT),
      milliseconds: waitsForCaller ? 0 : limits.milliseconds,
      obeysStop: limits.obeysStop,
    };
    const records: GenerationRecord[] = [];
    try {
      await executor.runEpoch(state.parts, epoch, (record) => records.push(record), signal);
    } finally {
      for (const record of records) state.update(record);
      state.isMigrationDue = this.generation === migration;
      for (const record of records) this.#announce(record);
    }
    await this.#migrateIfDue();
    await saver?.saveIfDue();
    this.#seconds = (now() - this.#setting.startedAt) / 1000;
  }

  #announce({ report, progress: { generation, evaluations }, time }: GenerationRecord): void {
    const { best, mean, worst, diversity, feasible } = report;
    const seconds = (time - this.#setting.startedAt) / 1000;
    this.#latest = { generation, evaluations, best, mean, worst, diversity, feasible, seconds };
    this.#setting.onGeneration?.(this.#latest);
  }

  async #migrateIfDue(): Promise<void> {
    const state = this.#state;
    if (!state.isMigrationDue) return;
    const status = await this.#setting.executor.call(state.parts, "migrate", state.position);
    state.isMigrationDue = false;
    state.update({ status, progress: state.progress });
  }
}
