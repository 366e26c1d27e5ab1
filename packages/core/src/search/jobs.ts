// The work of a generation, split into items. An item's result depends only on its number, never on the thread or the
// order, and an item writes only its own slots. That is why a seed gives the same bytes anywhere.

import type { SequentialStrategy } from "@evolevel/contract";
import { checkIndex } from "../common/check-index.js";
import type { Eventually } from "../common/eventually.js";
import type { StreamKey } from "../common/stream.js";
import { isSequential } from "../setup/parts/strategy.js";
import { type Breeder, NO_SLOT } from "./breeder.js";
import { IN_ALGORITHM, SELECTING } from "./heartbeat.js";
import type { Island, Population } from "./population.js";
import { copyBuffer, scoresOf } from "./population-buffer.js";

/**
 * Some items on one island. In generation 0, an item is a new individual. Later, an item is a mating, or with a
 * sequential strategy, the island's whole generation.
 */
export interface Batch {
  /** The island's place in the population. */
  readonly island: number;
  readonly items: number;
  /** The number of the first item's random stream. */
  readonly firstStream: number;
  /** The slots that the batch fills with children. */
  readonly firstSlot: number;
  readonly slots: number;
  /** The slots of the possible parents. Empty if all slots are possible parents. */
  readonly members: Int32Array;
  readonly merit: Float64Array;
  /** What the selection prepared. */
  readonly table: Float64Array;
}

/** The work of one generation. Items are numbered consecutively across the batches. */
export interface Job {
  readonly seed: number;
  readonly generation: number;
  readonly isSwapped: boolean;
  readonly batches: readonly Batch[];
}

/** What a thread works with. */
export interface WorkerContext {
  readonly breeder: Breeder;
  readonly population: Population;
  /** Work stops once this returns true. */
  readonly isCancelled: () => boolean;
}

/** Does one item, and returns how many levels were measured. */
type DoItem = (item: number) => Eventually<number>;

export function countItems({ batches }: Job): number {
  return batches.reduce((sum, { items }) => sum + items, 0);
}

/** Does the items from `first` up to `end`, and says how many levels it measured. */
export type DoRange = (first: number, end: number) => Promise<number>;

export function beginJob(job: Job, context: WorkerContext): DoRange {
  const { seed, generation, batches } = job;
  const { breeder, population, isCancelled } = context;
  function beginBatch(batch: Batch): DoItem {
    const island = population.islandsWhen(job.isSwapped)[batch.island];
    const key = { seed, island: island.number, generation };
    if (generation === 0) return initialising(island, key, breeder);
    if (isSequential(island.strategy)) return breedingInPlace(island, island.strategy, key, context);
    return breeding(batch, island, key, breeder);
  }

  // A thread takes its ranges in rising order, so it never needs an earlier batch again.
  let place = 0;
  let firstItem = 0;
  let doItem: DoItem | undefined;
  return async (first, end) => {
    let measured = 0;
    for (let item = first; item < end && !isCancelled(); item++) {
      for (; item >= firstItem + batches[place].items; doItem = undefined)
        firstItem += batches[place++].items;
      doItem ??= beginBatch(batches[place]);
      const count = doItem(item - firstItem);
      measured += typeof count === "number" ? count : await count;
    }
    return measured;
  };
}

/** The `start` levels go to the islands in turn, largest first, and are spaced evenly so that they reach many demes. */
function initialising({ number, children }: Island, key: StreamKey, breeder: Breeder): DoItem {
  const { starts, config } = breeder.parts;
  const own = starts.filter((_, place) => config.islands - 1 - (place % config.islands) === number);
  const spacing = children.fitness.length / own.length;
  const startAt = new Map(own.map(({ genome }, place) => [Math.round(place * spacing), genome]));
  const { random } = breeder;
  return (slot) => {
    const start = startAt.get(slot);
    random.open(key, slot);
    if (start) return breeder.adopt(start, children, slot);
    return breeder.initialise(children, slot, (number + slot / children.fitness.length) / config.islands);
  };
}

function breeding(batch: Batch, { parents, children }: Island, key: StreamKey, breeder: Breeder): DoItem {
  const { items, firstStream, firstSlot, slots, members, merit, table } = batch;
  const childrenPerMating = breeder.parts.config.crossover.children;
  const { random } = breeder;
  breeder.heartbeat.enter(SELECTING);
  const pick = breeder.parts.selector.picker(merit, items, table);
  const pickParent = (draw: number): number => {
    const index = checkIndex(pick(draw, random), merit.length, "a parent");
    return members.length > 0 ? members[index] : index;
  };
  return (mating) => {
    breeder.heartbeat.enter(SELECTING);
    random.open(key, firstStream + mating);
    const mother = pickParent(2 * mating);
    const father = pickParent(2 * mating + 1);
    const born = mating * childrenPerMating;
    // A batch of odd size drops its last child.
    const second = childrenPerMating === 2 && born + 1 < slots ? firstSlot + born + 1 : NO_SLOT;
    return breeder.mate(parents, mother, father, children, firstSlot + born, second);
  };
}

/** Breeds in a copy of the parents, so that the generation can be cancelled or repeated. */
function breedingInPlace(
  { parents, children }: Island,
  strategy: SequentialStrategy,
  key: StreamKey,
  { breeder, isCancelled }: WorkerContext,
): DoItem {
  const childrenPerMating = breeder.parts.config.crossover.children;
  const scores = scoresOf(children);
  const { random } = breeder;
  const slots = new Int32Array(4);
  return async () => {
    copyBuffer(parents, children);
    let measured = 0;
    for (let mating = 0; mating < strategy.matings && !isCancelled(); mating++) {
      breeder.heartbeat.enter(IN_ALGORITHM);
      strategy.choose(scores, random.open(key, mating), slots);
      for (let i = 0; i < slots.length; i++) checkIndex(slots[i], scores.fitness.length, "a slot");
      const second = childrenPerMating === 2 ? slots[3] : NO_SLOT;
      const count = breeder.mate(children, slots[0], slots[1], children, slots[2], second);
      measured += typeof count === "number" ? count : await count;
    }
    return measured;
  };
}
