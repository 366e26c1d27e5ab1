import type { ParallelStrategy, Strategy } from "../algorithms/algorithm.js";
import { createStrategy } from "../algorithms/index.js";
import type { Job, PreparedBrood } from "../breeding/jobs.js";

import type { SeededConfig, StopConfig } from "../config/config.js";
import type { Selector } from "../contract/selection.js";
import type { Registry } from "../plugins/registry.js";
import { openLedger } from "../pool/ledger.js";
import { type SharedConfig, shareConfig } from "../pool/task.js";
import type { WorkerPool } from "../pool/worker-pool.js";
import { type Bank, copyIndividual, createBank } from "../population/bank.js";
import { takeCensus } from "../population/census.js";
import { compareScores } from "../population/scores.js";
import { Scratch } from "../population/scratch.js";
import { GENERATION_STREAM, Stream, type StreamKey } from "../random/stream.js";
import { createSelector } from "../selection/create-selector.js";
import { prepareTable } from "../selection/table.js";
import type { GenerationReport, Progress } from "./progress.js";

export function survivorSlots({ archive }: Strategy, { population }: SeededConfig): number {
  return archive ? archive.x.cells * archive.y.cells : population;
}

/** One population, and the main thread's part in each of its generations. */
export class Island {
  /** The last finished generation. Workers only read it, so a generation that fails loses nothing. */
  parents: Bank;
  /** The best individual so far, which an algorithm without elites may lose. */
  readonly champion: Bank;
  #children: Bank;
  readonly #config: SeededConfig;
  readonly #shared: SharedConfig;
  readonly strategy: Strategy;
  readonly #selector: Selector;
  readonly #scratch = new Scratch();

  constructor(registry: Registry, config: SeededConfig, genomeBytes: number) {
    this.#config = config;
    this.#shared = shareConfig(config, registry.modules);
    this.strategy = createStrategy(registry, config);
    this.#selector = createSelector(registry, config.selection);
    this.parents = createBank(survivorSlots(this.strategy, config), genomeBytes);
    this.#children = createBank(config.population, genomeBytes);
    this.champion = createBank(1, genomeBytes);
  }

  /** Makes the next generation, or several of a sequential algorithm, but none past `stop`. */
  async advance(
    progress: Progress,
    stop: StopConfig,
    pool: WorkerPool,
    signal?: AbortSignal,
  ): Promise<GenerationReport[]> {
    signal?.throwIfAborted();
    const key = { seed: this.#config.seed, island: 0, generation: progress.generation + 1 };
    const { strategy } = this;
    this.#scratch.reset();
    let reports: GenerationReport[];
    if (key.generation === 0) reports = [await this.#spread(...this.#founding(key), pool, signal)];
    else if (strategy.kind === "parallel")
      reports = [await this.#spread(...this.#breeding(key, strategy), pool, signal)];
    else {
      const leg = { ...key, progress, stop, parents: this.parents, children: this.#children };
      reports = await pool.run("leg", { config: this.#shared, leg });
      this.#survive();
    }

    const { bestSlot } = reports[reports.length - 1];
    if (compareScores(this.parents, bestSlot, this.champion, 0) >= 0)
      copyIndividual(this.parents, bestSlot, this.champion, 0);
    return reports;
  }

  async #spread(job: Job, items: number, pool: WorkerPool, signal?: AbortSignal): Promise<GenerationReport> {
    const ledger = openLedger(items, pool.workers, (length) => this.#scratch.integers(length));
    const evaluations = await pool.spread({ config: this.#shared, job, ledger }, signal);
    const newest = this.#children;
    this.#survive();
    return { ...takeCensus(this.parents, newest), evaluations };
  }

  #survive(): void {
    if (this.strategy.archive) this.strategy.archive.admit(this.#children, this.parents);
    else [this.parents, this.#children] = [this.#children, this.parents];
  }

  #founding(key: StreamKey): [Job, number] {
    return [{ kind: "found", key, children: this.#children }, this.#config.population];
  }

  #breeding(key: StreamKey, strategy: ParallelStrategy): [Job, number] {
    const random = new Stream().open(key, GENERATION_STREAM);
    const broods: PreparedBrood[] = [];
    let firstMating = 0;
    for (const brood of strategy.plan(this.parents, this.#children, this.#scratch)) {
      const matings = Math.ceil(brood.slots / this.#config.crossover.children);
      const table = this.#scratch.copyOf(prepareTable(this.#selector, brood.merit, matings, random));
      broods.push({ ...brood, firstMating, matings, table });
      firstMating += matings;
    }
    return [{ kind: "breed", key, parents: this.parents, children: this.#children, broods }, firstMating];
  }
}
