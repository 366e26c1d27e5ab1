import type { Strategy } from "../algorithms/algorithm.js";
import { createStrategy } from "../algorithms/index.js";
import type { Job, PreparedBrood } from "../breeding/jobs.js";
import type { SeededConfig } from "../config/config.js";
import type { Selector } from "../contract/selection.js";
import { UNSCORED } from "../evaluation/evaluator.js";
import type { Registry } from "../plugins/registry.js";
import { openLedger } from "../pool/ledger.js";
import { type SharedConfig, shareConfig } from "../pool/task.js";
import type { WorkerPool } from "../pool/worker-pool.js";
import { type Bank, copyIndividual, createBank } from "../population/bank.js";
import { Scratch } from "../population/scratch.js";
import { GENERATION_STREAM, Stream, type StreamKey } from "../random/stream.js";
import { createSelector } from "../selection/create-selector.js";
import { prepareTable } from "../selection/table.js";
import { type Census, takeCensus } from "./census.js";

/** One population, and the main thread's part in each of its generations. */
export class Island {
  /** The last finished generation. Workers only read it, so a generation that fails loses nothing. */
  parents: Bank;
  /** The best individual so far, which an algorithm without elites may lose. */
  readonly champion: Bank;
  #children: Bank;
  readonly #config: SeededConfig;
  readonly #shared: SharedConfig;
  readonly #strategy: Strategy;
  readonly #selector: Selector;
  readonly #scratch = new Scratch();

  constructor(registry: Registry, config: SeededConfig, genomeBytes: number) {
    this.#config = config;
    this.#shared = shareConfig(config, registry.modules);
    this.#strategy = createStrategy(config);
    this.#selector = createSelector(registry, config.selection);
    this.parents = createBank(config.population, genomeBytes);
    this.#children = createBank(config.population, genomeBytes);
    this.champion = createBank(1, genomeBytes);
    this.champion.fitness[0] = UNSCORED;
  }

  async advance(
    generation: number,
    pool: WorkerPool,
    signal?: AbortSignal,
  ): Promise<Census & { evaluations: number }> {
    const key = { seed: this.#config.seed, island: 0, generation };
    this.#scratch.reset();
    const [job, items] = generation === 0 ? this.#founding(key) : this.#breeding(key);
    const ledger = openLedger(items, pool.workers, (length) => this.#scratch.integers(length));
    const evaluations = await pool.spread({ config: this.#shared, job, ledger }, signal);

    [this.parents, this.#children] = [this.#children, this.parents];
    const census = takeCensus(this.parents);
    if (census.best >= this.champion.fitness[0])
      copyIndividual(this.parents, census.bestSlot, this.champion, 0);
    return { ...census, evaluations };
  }

  #founding(key: StreamKey): [Job, number] {
    return [{ kind: "found", key, children: this.#children }, this.#config.population];
  }

  #breeding(key: StreamKey): [Job, number] {
    const random = new Stream().open(key, GENERATION_STREAM);
    const broods: PreparedBrood[] = [];
    let firstMating = 0;
    for (const brood of this.#strategy.plan(this.parents, this.#children)) {
      const matings = Math.ceil(brood.slots / this.#config.crossover.children);
      const table = this.#scratch.copyOf(prepareTable(this.#selector, brood.merit, matings, random));
      broods.push({ ...brood, firstMating, matings, table });
      firstMating += matings;
    }
    return [{ kind: "breed", key, parents: this.parents, children: this.#children, broods }, firstMating];
  }
}
