import { copyScores, UNSCORED } from "../common/scores.js";
import type { Strategy } from "../contract/algorithm.js";
import type { Config } from "../contract/config.js";
import type { Change, Cross } from "../contract/operators.js";
import type { Random } from "../contract/random.js";
import type { Selector } from "../contract/selection.js";
import { createComponent } from "../setup/parts/create-component.js";
import { createSelector } from "../setup/parts/selector.js";
import type { Registry } from "../setup/registry/registry.js";
import { createStrategy } from "../standard/plugin.js";
import { Evaluator } from "./evaluator.js";
import { Genome } from "./genome.js";
import { CROSSING, FIRST_OPERATOR, type Pulse, STORING } from "./heartbeat.js";
import { type Bank, loadGenome, storeGenome } from "./population-buffer.js";

/**
 * One thread's operators, and the genomes that they work on. Operators only ever see these private copies,
 * so a faulty one cannot reach another individual.
 */
export class Breeder {
  readonly pulse: Pulse;
  readonly strategy: Strategy;
  readonly selector: Selector;
  readonly evaluator: Evaluator;
  readonly childrenPerMating: number;
  /** How many levels it has measured. */
  evaluations = 0;
  readonly #initialisers: readonly Change[];
  readonly #shares: readonly number[];
  readonly #cross: Cross;
  readonly #crossChance: number;
  readonly #mutations: readonly {
    readonly mutate: Change;
    readonly chance: number;
    readonly stage: number;
  }[];
  readonly #mother: Genome;
  readonly #father: Genome;
  readonly #children: readonly Genome[];
  #motherSlot = 0;
  #fatherSlot = 0;

  constructor(registry: Registry, config: Config) {
    this.selector = createSelector(registry, config.selection);
    this.strategy = createStrategy(registry, config);
    const { constraint, archive } = this.strategy;
    const watched = [constraint, archive?.x.metric, archive?.y.metric].filter(
      (metric) => metric !== undefined,
    );
    this.evaluator = new Evaluator(registry, config, watched);
    this.pulse = this.evaluator.pulse;
    const { shape } = this.evaluator;
    const { initialisers, crossovers, mutations } = registry.operatorsOf(config.encoding.name);
    this.#initialisers = config.initialisers.map((choice) =>
      createComponent(initialisers.get(choice.name), choice, shape),
    );
    this.#shares = config.initialisers.map(({ share }) => share);
    this.#cross = createComponent(crossovers.get(config.crossover.name), config.crossover, shape);
    this.#crossChance = config.crossover.chance;
    this.childrenPerMating = config.crossover.children;
    this.#mutations = config.mutations.map((choice, place) => ({
      stage: FIRST_OPERATOR + config.initialisers.length + place,
      mutate: createComponent(mutations.get(choice.name), choice, shape),
      chance: choice.chance,
    }));
    this.#mother = new Genome(shape.genomeBytes);
    this.#father = new Genome(shape.genomeBytes);
    this.#children = [new Genome(shape.genomeBytes), new Genome(shape.genomeBytes)];
  }

  /** Fills a slot of the first generation. */
  found(bank: Bank, slot: number, random: Random): void {
    const founder = this.#children[0];
    founder.words.fill(0);
    const which = random.weighted(this.#shares);
    this.pulse.enter(FIRST_OPERATOR + which);
    this.#initialisers[which](founder.bytes, random);
    this.pulse.enter(STORING);
    storeGenome(bank, slot, founder);
    this.#score(founder, bank, slot);
  }

  /** Crosses two parents. `raise` then finishes each child that is wanted. */
  mate(parents: Bank, motherSlot: number, fatherSlot: number, random: Random): void {
    const first = this.#children[0];
    const second = this.#children[1];
    this.pulse.enter(STORING);
    this.#motherSlot = motherSlot;
    this.#fatherSlot = fatherSlot;
    loadGenome(parents, motherSlot, this.#mother);
    loadGenome(parents, fatherSlot, this.#father);
    first.words.set(this.#mother.words);
    second.words.set(this.#father.words);
    if (random.chance(this.#crossChance)) {
      this.pulse.enter(CROSSING);
      this.#cross(this.#mother.bytes, this.#father.bytes, first.bytes, second.bytes, random);
    }
  }

  /** Mutates child 0 or 1 of the last mating, and puts it in a slot with its scores. */
  raise(which: number, parents: Bank, children: Bank, slot: number, random: Random): void {
    const child = this.#children[which];
    for (const { mutate, chance, stage } of this.#mutations) {
      this.pulse.enter(stage);
      if (random.chance(chance)) mutate(child.bytes, random);
    }
    this.pulse.enter(STORING);
    storeGenome(children, slot, child);
    if (child.equals(this.#mother)) copyScores(parents, this.#motherSlot, children, slot);
    else if (child.equals(this.#father)) copyScores(parents, this.#fatherSlot, children, slot);
    else this.#score(child, children, slot);
  }

  #score(genome: Genome, bank: Bank, slot: number): void {
    const fitness = this.evaluator.fitnessOf(genome.bytes);
    this.pulse.enter(STORING);
    const { metrics } = this.evaluator;
    const { constraint, archive } = this.strategy;
    const infeasibility = constraint ? Math.max(0, metrics[constraint]) : 0;
    const x = archive ? metrics[archive.x.metric] : 0;
    const y = archive ? metrics[archive.y.metric] : 0;
    const isSound = Number.isFinite(infeasibility + x + y);
    bank.fitness[slot] = isSound ? fitness : UNSCORED;
    bank.infeasibility[slot] = isSound ? infeasibility : 0;
    bank.x[slot] = isSound ? x : 0;
    bank.y[slot] = isSound ? y : 0;
    this.evaluations++;
  }
}
