import { copyScores, UNSCORED } from "../common/scores.js";
import type { Random } from "../contract/random.js";
import type { Parts } from "../setup/parts/parts.js";
import { Evaluator } from "./evaluator.js";
import { Genome } from "./genome.js";
import { CROSSING, FIRST_OPERATOR, Heartbeat, IN_ENGINE } from "./heartbeat.js";
import { loadGenome, type PopulationBuffer, storeGenome } from "./population-buffer.js";

/**
 * Makes and scores individuals on one thread. Operators only ever see its private copies of genomes, so a
 * faulty one cannot reach another individual.
 */
export class Breeder {
  readonly parts: Parts;
  readonly heartbeat = new Heartbeat();
  /** How many levels it has measured. */
  evaluations = 0;
  readonly #evaluator: Evaluator;
  readonly #shares: readonly number[];
  readonly #mutationChances: readonly number[];
  readonly #keptMetrics: readonly string[];
  readonly #mother: Genome;
  readonly #father: Genome;
  readonly #children: readonly Genome[];
  #motherSlot = 0;
  #fatherSlot = 0;

  constructor(parts: Parts) {
    const { config, scoring, strategy } = parts;
    const { genomeBytes } = scoring.shape;
    this.parts = parts;
    this.#evaluator = new Evaluator(scoring, this.heartbeat);
    this.#shares = config.initialisers.map(({ share }) => share);
    this.#mutationChances = config.mutations.map(({ chance }) => chance);
    this.#keptMetrics = strategy.metrics ?? [];
    this.#mother = new Genome(genomeBytes);
    this.#father = new Genome(genomeBytes);
    this.#children = [new Genome(genomeBytes), new Genome(genomeBytes)];
  }

  /** Fills a slot with a new individual. */
  initialise(buffer: PopulationBuffer, slot: number, random: Random): void {
    const genome = this.#children[0];
    genome.words.fill(0);
    const which = random.weighted(this.#shares);
    this.heartbeat.enter(FIRST_OPERATOR + which);
    this.parts.initialisers[which](genome.bytes, random);
    storeGenome(buffer, slot, genome);
    this.#evaluate(genome, buffer, slot);
  }

  /** Fills a slot with a given genome, and scores it. */
  adopt(bytes: Uint8Array, buffer: PopulationBuffer, slot: number): void {
    const genome = this.#children[0];
    genome.bytes.set(bytes);
    storeGenome(buffer, slot, genome);
    this.#evaluate(genome, buffer, slot);
  }

  /** Makes two children of two parents. `mutateAndEvaluate` then finishes each one that is wanted. */
  cross(parents: PopulationBuffer, motherSlot: number, fatherSlot: number, random: Random): void {
    const first = this.#children[0];
    const second = this.#children[1];
    this.heartbeat.enter(IN_ENGINE);
    this.#motherSlot = motherSlot;
    this.#fatherSlot = fatherSlot;
    loadGenome(parents, motherSlot, this.#mother);
    loadGenome(parents, fatherSlot, this.#father);
    first.words.set(this.#mother.words);
    second.words.set(this.#father.words);
    if (random.chance(this.parts.config.crossover.chance)) {
      this.heartbeat.enter(CROSSING);
      this.parts.cross(this.#mother.bytes, this.#father.bytes, first.bytes, second.bytes, random);
    }
  }

  /** Mutates child 0 or 1 of the last crossing, and puts it in a slot. A copy of a parent keeps its scores. */
  mutateAndEvaluate(
    which: number,
    parents: PopulationBuffer,
    children: PopulationBuffer,
    slot: number,
    random: Random,
  ): void {
    const child = this.#children[which];
    const { initialisers, mutations } = this.parts;
    for (let place = 0; place < mutations.length; place++) {
      if (!random.chance(this.#mutationChances[place])) continue;
      this.heartbeat.enter(FIRST_OPERATOR + initialisers.length + place);
      mutations[place](child.bytes, random);
    }
    this.heartbeat.enter(IN_ENGINE);
    storeGenome(children, slot, child);
    if (child.equals(this.#mother)) copyScores(parents, this.#motherSlot, children, slot);
    else if (child.equals(this.#father)) copyScores(parents, this.#fatherSlot, children, slot);
    else this.#evaluate(child, children, slot);
  }

  /** An individual with any score that is not a finite number counts as unscored. */
  #evaluate(genome: Genome, buffer: PopulationBuffer, slot: number): void {
    const fitness = this.#evaluator.fitnessOf(genome.bytes);
    this.heartbeat.enter(IN_ENGINE);
    const { metrics, brokenInvariants } = this.#evaluator;
    const { constraint } = this.parts.strategy;
    const infeasibility = brokenInvariants + (constraint ? Math.max(0, metrics[constraint]) : 0);
    let sum = infeasibility;
    for (let column = 0; column < this.#keptMetrics.length; column++) {
      const name = this.#keptMetrics[column];
      // The one name that set-up lets through without a metric is "fitness".
      buffer.metrics[column][slot] = name in metrics ? metrics[name] : fitness;
      sum += buffer.metrics[column][slot];
    }
    const isSound = Number.isFinite(sum);
    buffer.fitness[slot] = isSound ? fitness : UNSCORED;
    buffer.infeasibility[slot] = isSound ? infeasibility : 0;
    if (!isSound) for (const column of buffer.metrics) column[slot] = 0;
    this.evaluations++;
  }
}
