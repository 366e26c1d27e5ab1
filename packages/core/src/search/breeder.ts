import type { Eventually } from "../common/eventually.js";
import { copyScores, UNSCORED } from "../common/scores.js";
import { Stream } from "../common/stream.js";
import { FITNESS } from "../setup/parts/fitness-parts.js";
import type { Parts } from "../setup/parts/parts.js";
import { type Decode, decoderOf } from "./decoder.js";
import { type AskProgram, createEvaluator, type Evaluator } from "./evaluator.js";
import { findDifference, Genome } from "./genome.js";
import { CROSSING, FIRST_OPERATOR, Heartbeat, IN_ENGINE, REPAIRING_SEAMS } from "./heartbeat.js";
import { loadGenome, type PopulationBuffer, storeGenome } from "./population-buffer.js";

/** Pass this as the second slot if a mating's second child is not wanted. */
export const NO_SLOT = -1;

/**
 * Makes and scores individuals on one thread. Operators see only the breeder's private copies of genomes, so a faulty
 * operator cannot damage another individual. Each method returns how many levels it measured, or a promise of that
 * number, which must be awaited before the next call.
 */
export interface Breeder {
  readonly parts: Parts;
  readonly heartbeat: Heartbeat;
  readonly decode: Decode;
  readonly evaluator: Evaluator;
  readonly askProgram?: AskProgram;
  /** The operators' source of randomness. The caller opens the right stream before each call. */
  readonly random: Stream;
  /** Fills a slot with a new individual. */
  initialise(buffer: PopulationBuffer, slot: number, place: number): Eventually<number>;
  /** Fills a slot with a given genome. */
  adopt(genome: Uint8Array, buffer: PopulationBuffer, slot: number): Eventually<number>;
  /** Crosses two parents, and fills two slots with their mutated children. */
  mate(
    parents: PopulationBuffer,
    motherSlot: number,
    fatherSlot: number,
    children: PopulationBuffer,
    firstSlot: number,
    secondSlot: number,
  ): Eventually<number>;
}

async function addLater(one: number, other: Promise<number>): Promise<number> {
  return one + (await other);
}

/** The methods are closures over constants, because V8 can then inline the plug-ins and the arrays. */
export function createBreeder(parts: Parts, askProgram?: AskProgram): Breeder {
  const { config, evaluatorParts, strategy, initialisers, cross, mutations } = parts;
  const { shape, kept, level, metrics } = evaluatorParts;
  const { constraint, metrics: keptMetrics = [] } = strategy;
  const isFitness = keptMetrics.map((name) => name === FITNESS && !(name in metrics));
  const heartbeat = new Heartbeat();
  const random = new Stream();
  const decode = decoderOf(evaluatorParts, heartbeat);
  const evaluator = createEvaluator(evaluatorParts, heartbeat, askProgram);
  const { fitnessOf } = evaluator;
  const shares = config.initialisers.map(({ share }) => share);
  const mutationChances = config.mutations.map(({ chance }) => chance);
  const crossoverChance = config.crossover.chance;
  const [mother, father, first, second] = Array.from({ length: 4 }, () => new Genome(shape.genomeBytes));

  /** An individual with any score that is not a finite number counts as unscored. */
  const storeScores = (fitness: number, genome: Genome, buffer: PopulationBuffer, slot: number): number => {
    let infeasibility = constraint ? Math.max(0, metrics[constraint]) : 0;
    if (kept) {
      heartbeat.enter(REPAIRING_SEAMS);
      infeasibility += kept.countBrokenInvariants(level, genome.bytes);
    }
    heartbeat.enter(IN_ENGINE);
    let sum = infeasibility;
    for (let column = 0; column < keptMetrics.length; column++) {
      buffer.metrics[column][slot] = isFitness[column] ? fitness : metrics[keptMetrics[column]];
      sum += buffer.metrics[column][slot];
    }
    const isValid = Number.isFinite(sum);
    buffer.fitness[slot] = isValid ? fitness : UNSCORED;
    buffer.infeasibility[slot] = isValid ? infeasibility : 0;
    if (!isValid) for (const column of buffer.metrics) column[slot] = 0;
    return 1;
  };

  const storeLater = async (
    fitness: Promise<number>,
    genome: Genome,
    buffer: PopulationBuffer,
    slot: number,
  ): Promise<number> => storeScores(await fitness, genome, buffer, slot);

  const evaluate = (genome: Genome, buffer: PopulationBuffer, slot: number): Eventually<number> => {
    const fitness = fitnessOf(decode(genome.bytes));
    return typeof fitness === "number"
      ? storeScores(fitness, genome, buffer, slot)
      : storeLater(fitness, genome, buffer, slot);
  };

  const initialise: Breeder["initialise"] = (buffer, slot, place) => {
    first.words.fill(0);
    const which = random.weighted(shares);
    heartbeat.enter(FIRST_OPERATOR + which);
    initialisers[which](first.bytes, random, place);
    storeGenome(buffer, slot, first);
    return evaluate(first, buffer, slot);
  };

  const adopt: Breeder["adopt"] = (genome, buffer, slot) => {
    first.bytes.set(genome);
    storeGenome(buffer, slot, first);
    return evaluate(first, buffer, slot);
  };

  const mutate = (child: Genome): void => {
    for (let place = 0; place < mutations.length; place++) {
      if (!random.chance(mutationChances[place])) continue;
      heartbeat.enter(FIRST_OPERATOR + initialisers.length + place);
      mutations[place](child.bytes, random);
    }
    heartbeat.enter(IN_ENGINE);
  };

  const finishChild = (
    child: Genome,
    parents: PopulationBuffer,
    motherSlot: number,
    fatherSlot: number,
    children: PopulationBuffer,
    slot: number,
  ): Eventually<number> => {
    mutate(child);
    storeGenome(children, slot, child);
    // A copy of a parent inherits the parent's scores. A word that differs from the mother usually differs from the
    // father too, so that word is checked first.
    const word = findDifference(child, mother);
    if (word < 0) copyScores(parents, motherSlot, children, slot);
    else if (child.words[word] === father.words[word] && findDifference(child, father) < 0)
      copyScores(parents, fatherSlot, children, slot);
    else return evaluate(child, children, slot);
    return 0;
  };

  const finishLater = async (
    earlier: Promise<number>,
    ...next: Parameters<typeof finishChild>
  ): Promise<number> => (await earlier) + (await finishChild(...next));

  const mate: Breeder["mate"] = (parents, motherSlot, fatherSlot, children, firstSlot, secondSlot) => {
    heartbeat.enter(IN_ENGINE);
    loadGenome(parents, motherSlot, mother);
    loadGenome(parents, fatherSlot, father);
    first.words.set(mother.words);
    second.words.set(father.words);
    if (random.chance(crossoverChance)) {
      heartbeat.enter(CROSSING);
      cross(mother.bytes, father.bytes, first.bytes, second.bytes, random);
    }
    const one = finishChild(first, parents, motherSlot, fatherSlot, children, firstSlot);
    if (secondSlot === NO_SLOT) return one;
    if (typeof one !== "number")
      return finishLater(one, second, parents, motherSlot, fatherSlot, children, secondSlot);
    const other = finishChild(second, parents, motherSlot, fatherSlot, children, secondSlot);
    return typeof other === "number" ? one + other : addLater(one, other);
  };

  return { parts, heartbeat, decode, evaluator, askProgram, random, initialise, adopt, mate };
}
