import { compareScores } from "../common/scores.js";
import { GENERATION_STREAM, Stream, type StreamKey } from "../common/stream.js";
import type { ParallelStrategy, Strategy } from "../contract/algorithm.js";
import type { SeededConfig } from "../contract/config.js";
import type { Selector } from "../contract/selection.js";
import { type SharedConfig, shareConfig } from "../node/threads/task.js";
import type { WorkerPool } from "../node/threads/thread-executor.js";
import type { Oversight } from "../node/threads/threads.js";
import { openLedger } from "../node/threads/work-queue.js";
import type { Leg } from "../run/epoch.js";
import { naming } from "../run/faults.js";
import type { GenerationReport } from "../run/progress.js";
import { islandConfig } from "../setup/parts/island-config.js";
import { createSelector } from "../setup/parts/selector.js";
import type { Registry } from "../setup/registry/registry.js";
import { createStrategy, survivorSlots } from "../standard/plugin.js";
import { prepareTable } from "../standard/selections/table.js";
import { describeStage } from "./describe-stage.js";
import { SELECTING } from "./heartbeat.js";
import type { Job, PreparedBrood } from "./jobs.js";
import { type Bank, copyIndividual, createBank } from "./population-buffer.js";
import { Scratch } from "./scratch.js";
import { takeCensus } from "./statistics.js";

/** Makes what was bred the island's new state, and reports on each generation of it. */
export type Commit = () => GenerationReport[];

/** One population, and the main thread's part in each of its generations. */
export class Island {
  /** Part of the key of its streams. A cluster's worker changes it, to breed another island in the same memory. */
  number: number;
  readonly strategy: Strategy;
  /** The last finished generation. Workers only read it, so a generation that fails loses nothing. */
  parents: Bank;
  /** The best individual so far, which an algorithm without elites may lose. */
  readonly champion: Bank;
  #children: Bank;
  readonly #config: SeededConfig;
  readonly #shared: SharedConfig;
  readonly #oversight: Oversight;
  readonly #selector: Selector;
  readonly #scratch = new Scratch();

  constructor(registry: Registry, run: SeededConfig, number: number, genomeBytes: number) {
    const config = islandConfig(run, number);
    this.number = number;
    this.strategy = createStrategy(registry, config);
    this.parents = createBank(survivorSlots(this.strategy, config), genomeBytes);
    this.champion = createBank(1, genomeBytes);
    this.#children = createBank(config.population, genomeBytes);
    this.#config = config;
    this.#shared = shareConfig(config, registry.modules);
    this.#oversight = {
      hangSeconds: config.hangSeconds,
      describe: (stage) => describeStage(registry, config, stage),
    };
    this.#selector = createSelector(registry, config.selection);
  }

  /** All that must be stored for the island to go on elsewhere, or later. */
  get state(): Bank[] {
    return [this.champion, this.parents];
  }

  /** Breeds the next generation, or a leg of a sequential algorithm. Nothing changes until the commit. */
  async breed(
    span: Pick<Leg, "progress" | "stop" | "mayPause">,
    pool: WorkerPool,
    signal?: AbortSignal,
  ): Promise<Commit> {
    const { strategy, parents } = this;
    const children = this.#children;
    const key = { seed: this.#config.seed, island: this.number, generation: span.progress.generation + 1 };
    const oversight = { ...this.#oversight, signal };
    if (key.generation > 0 && strategy.kind === "sequential") {
      const reports = await pool.leg(
        { kind: "leg", config: this.#shared, leg: { ...key, ...span, parents, children } },
        oversight,
      );
      return () => this.#commit(() => reports);
    }
    this.#scratch.reset();
    const [job, items] =
      key.generation > 0 && strategy.kind === "parallel"
        ? this.#breeding(key, strategy)
        : [{ kind: "found", key, children } as const, this.#config.population];
    const ledger = openLedger(items, pool.workers, this.#scratch);
    const evaluations = await pool.spread({ kind: "ranges", config: this.#shared, job, ledger }, oversight);
    return () => this.#commit(() => [{ ...takeCensus(this.parents, children), evaluations }]);
  }

  #breeding(key: StreamKey, strategy: ParallelStrategy): [Job, number] {
    const random = new Stream().open(key, GENERATION_STREAM);
    const broods: PreparedBrood[] = [];
    let firstMating = 0;
    for (const brood of strategy.plan(this.parents, this.#children, this.#scratch)) {
      const matings = Math.ceil(brood.slots / this.#config.crossover.children);
      const prepare = (): Float64Array => prepareTable(this.#selector, brood.merit, matings, random);
      const table = this.#scratch.copyOf(naming(() => this.#oversight.describe(SELECTING), prepare));
      broods.push({ ...brood, firstMating, matings, table });
      firstMating += matings;
    }
    return [{ kind: "breed", key, parents: this.parents, children: this.#children, broods }, firstMating];
  }

  #commit(report: () => GenerationReport[]): GenerationReport[] {
    if (this.strategy.archive) this.strategy.archive.admit(this.#children, this.parents);
    else [this.parents, this.#children] = [this.#children, this.parents];
    const reports = report();
    const { bestSlot } = reports[reports.length - 1];
    if (compareScores(this.parents, bestSlot, this.champion, 0) >= 0)
      copyIndividual(this.parents, bestSlot, this.champion, 0);
    return reports;
  }
}
