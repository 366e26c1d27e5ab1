import { InputError, type SeededConfig } from "@evolevel/contract";
import { release } from "../setup/parts/fitness-parts.js";
import { isSequential } from "../setup/parts/strategy.js";
import { CallGuard } from "./call-guard.js";
import { type EpochRecord, now } from "./epoch.js";
import type { Executor } from "./executor.js";
import { UnsafePopulation } from "./faults.js";
import { genomesOf, type Individual, type Newcomer, readIndividuals } from "./individuals.js";
import type { Generation, RunOptions } from "./options.js";
import { buildResult, type RunResult } from "./result.js";
import type { Run } from "./run.js";
import type { RunState, Saver } from "./run-state.js";
import { type StopReason, stopReason } from "./stop.js";

const NO_LIMIT = Number.POSITIVE_INFINITY;

export interface RunSetting extends RunOptions {
  readonly executor: Executor;
  /** When the run started, on the clock of `now`. */
  readonly startedAt: number;
  readonly saver?: Saver;
  /** Makes the current call save the run and throw. In contrast, `signal` lets the run deliver. */
  readonly abandon?: AbortSignal;
  /** Releases what was made for this run alone. */
  readonly onClose?: () => Promise<void>;
}

export class SteppedRun implements Run {
  readonly config: SeededConfig;
  readonly #state: RunState;
  readonly #setting: RunSetting;
  #latest?: Generation;
  /** The elapsed time after the last epoch, so that `stopReason` changes only when the run does. */
  #seconds = 0;
  #wasStepped = false;
  #closed?: Promise<void>;
  readonly #guard: CallGuard;

  private constructor(state: RunState, setting: RunSetting) {
    this.config = state.config;
    this.#state = state;
    this.#setting = setting;
    this.#guard = new CallGuard([setting.signal, setting.abandon].filter((signal) => signal !== undefined));
  }

  /** Makes generation 0, unless the state has come from a checkpoint. */
  static async start(state: RunState, setting: RunSetting): Promise<Run> {
    const run = new SteppedRun(state, setting);
    try {
      await run.#change(async () => {
        if (run.generation < 0) return run.#runEpoch(0);
        await run.#rescoreIfStale();
        await run.#migrateIfDue();
      });
    } catch (error) {
      await release(state.parts.evaluatorParts);
      throw error;
    }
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
      while (this.generation < lastGeneration) await this.#runEpoch(lastGeneration);
    });
    return this.#latest as Generation;
  }

  async advance(): Promise<void> {
    const { signal, startedAt } = this.#setting;
    await this.#change(async () => {
      if (!this.stopReason) await this.#runEpoch(this.config.stop.generations ?? NO_LIMIT, startedAt);
    }).catch((error: unknown) => {
      if (!signal?.aborted || error !== signal.reason) throw error;
    });
  }

  population(): Individual[] {
    this.#guard.refuseIfBusy();
    return readIndividuals(this.#state);
  }

  async insert(newcomers: readonly Newcomer[]): Promise<void> {
    const state = this.#state;
    const genomes = genomesOf(state.parts, newcomers);
    if (genomes.length === 0) return;
    await this.#change(async () =>
      state.update(await this.#setting.executor.call(state.parts, "insert", { ...state.position, genomes })),
    );
  }

  async preview(): Promise<RunResult> {
    return this.#guard.run(() => this.#buildResult(this.#guard.signal));
  }

  async finish(): Promise<RunResult> {
    const { saver } = this.#setting;
    const result = this.#guard.run(async () => {
      await saver?.save();
      return this.#buildResult();
    });
    return result.finally(() => this.close());
  }

  close(): Promise<void> {
    this.#closed ??= this.#end();
    return this.#closed;
  }

  #buildResult(cutOff?: AbortSignal): Promise<RunResult> {
    return buildResult(this.#state, this.stopReason ?? "finished", this.#wasStepped, this.#setting, cutOff);
  }

  async #end(): Promise<void> {
    try {
      await this.#guard.end();
      // A call that failed has saved all that it could.
      if (!this.#guard.hasFailed) await this.#setting.saver?.save();
    } finally {
      await Promise.all([release(this.#state.parts.evaluatorParts), this.#setting.onClose?.()]);
    }
  }

  /** Runs work that changes the run. After a fault, saves what was committed, and ignores any error in saving. */
  async #change(work: () => Promise<void>): Promise<void> {
    await this.#guard.run(() =>
      work().catch(async (error: unknown) => {
        if (error instanceof UnsafePopulation) void this.#guard.end(error);
        else await this.#setting.saver?.save().catch(() => {});
        throw error;
      }),
    );
  }

  /** With `startedAt`, the epoch also ends at the config's stop conditions. */
  async #runEpoch(last: number, startedAt?: number): Promise<void> {
    const state = this.#state;
    const { executor, saver } = this.#setting;
    const { signal } = this.#guard;
    await this.#migrateIfDue();
    const lastGeneration = Math.min(
      last,
      saver?.limit ?? NO_LIMIT,
      this.#waitsForCaller ? this.generation + 1 : NO_LIMIT,
    );
    // The state and `onGeneration` must get every record, so an error from the callback is thrown after the epoch.
    const errors: unknown[] = [];
    const onRecord = (record: EpochRecord): boolean => {
      state.update(record);
      try {
        this.#announce(record);
      } catch (error) {
        errors.push(error);
      }
      return errors.length === 0 && !signal.aborted && !saver?.isDue;
    };
    await executor.runEpoch(state.parts, { ...state.position, lastGeneration, startedAt }, onRecord, signal);
    if (errors.length > 0) throw errors[0];
    await this.#migrateIfDue();
    if (saver?.isDue) await saver.save();
    this.#seconds = (now() - this.#setting.startedAt) / 1000;
  }

  /** A sequential strategy's generations are too short to wait after each. */
  get #waitsForCaller(): boolean {
    const { signal, onGeneration, runAhead } = this.#setting;
    return Boolean(signal && onGeneration) && !runAhead && !isSequential(this.#state.parts.strategy);
  }

  #announce({ report, progress: { generation, evaluations }, time }: EpochRecord): void {
    if (!report) return;
    const { best, mean, worst, diversity, feasible } = report;
    const seconds = (time - this.#setting.startedAt) / 1000;
    this.#latest = { generation, evaluations, best, mean, worst, diversity, feasible, seconds };
    this.#setting.onGeneration?.(this.#latest);
  }

  async #rescoreIfStale(): Promise<void> {
    const state = this.#state;
    const change = await this.#setting.executor.call(state.parts, "rescore", state.position);
    state.wasRescored = change !== undefined;
    if (change) state.update({ ...change, isMigrationDue: state.isMigrationDue });
  }

  async #migrateIfDue(): Promise<void> {
    const state = this.#state;
    if (state.isMigrationDue)
      state.update(await this.#setting.executor.call(state.parts, "migrate", state.position));
  }
}
