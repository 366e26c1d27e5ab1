import type { Strategy } from "@evolevel/contract";
import { toJson } from "../common/json.js";
import { islandConfig } from "../setup/parts/island-config.js";
import type { Parts } from "../setup/parts/parts.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { createBuffer, type Layout, type PopulationBuffer, sliceBuffer } from "./population-buffer.js";

/** One island's share of a population. A run without islands counts as one island. */
export interface Island {
  /** The island's number in the run, which is part of the key of its random streams. */
  readonly number: number;
  readonly strategy: Strategy;
  /** The last finished generation. Breeding only reads it, so a generation that fails loses nothing. */
  readonly parents: PopulationBuffer;
  readonly children: PopulationBuffer;
  /** The best individual so far, which an algorithm without elites may lose. */
  readonly bestSoFar: PopulationBuffer;
}

/** The part of a population that is not in shared memory, so threads must tell each other of a change. */
export interface PopulationStatus {
  /** Whether the parents are in the second buffer. */
  readonly isSwapped: boolean;
  /** The algorithm's state for each island, as JSON. It is empty if the algorithm keeps none. */
  readonly states: readonly string[];
}

/** Some islands of a run. They lie end to end in the same buffers, so that a task does not grow with their number. */
export interface PopulationMemory {
  readonly firstIsland: number;
  readonly buffers: readonly [PopulationBuffer, PopulationBuffer];
  readonly bestSoFar: PopulationBuffer;
}

export function layoutFor({ evaluatorParts, strategy }: Parts): Layout {
  return { genomeBytes: evaluatorParts.shape.genomeBytes, metricCount: strategy.metrics?.length ?? 0 };
}

/** How many slots an island needs for its parents, and how many for its children. */
export function slotsOf({ config, strategyOf }: Parts, island: number): [parents: number, children: number] {
  const { population } = islandConfig(config, island);
  return [batchPartsOf(strategyOf(island)).slots ?? population, population];
}

/** Like `slotsOf`, but summed over some islands. */
export function totalSlotsOf(parts: Parts, islands: readonly number[]): number[] {
  return [0, 1].map((which) => islands.reduce((sum, island) => sum + slotsOf(parts, island)[which], 0));
}

/** One thread's view of some islands. */
export class Population {
  readonly memory: PopulationMemory;
  status: PopulationStatus;
  readonly #islands: Island[] = [];
  readonly #swappedIslands: Island[] = [];

  constructor(parts: Parts, memory: PopulationMemory, status: PopulationStatus) {
    this.memory = memory;
    this.status = status;
    const firstSlots = [0, 0];
    for (let place = 0; place < memory.bestSoFar.fitness.length; place++) {
      const number = memory.firstIsland + place;
      const [parents, children] = slotsOf(parts, number).map((count, which) => {
        firstSlots[which] += count;
        return sliceBuffer(memory.buffers[which], firstSlots[which] - count, count);
      });
      const [strategy, bestSoFar] = [parts.strategyOf(number), sliceBuffer(memory.bestSoFar, place, 1)];
      this.#islands.push({ number, strategy, parents, children, bestSoFar });
      this.#swappedIslands.push({ number, strategy, parents: children, children: parents, bestSoFar });
    }
  }

  /** Makes empty islands, by default all of the run's. */
  static allocate(parts: Parts, firstIsland: number = 0, count: number = parts.config.islands): Population {
    const numbers = Array.from({ length: count }, (_, place) => firstIsland + place);
    const layout = layoutFor(parts);
    const [parents, children] = totalSlotsOf(parts, numbers).map((slots) => createBuffer(slots, layout));
    const hasState = batchPartsOf(parts.strategy).initialState !== undefined;
    const states = hasState ? numbers.map((n) => toJson(batchPartsOf(parts.strategyOf(n)).initialState)) : [];
    const memory: PopulationMemory = {
      firstIsland,
      buffers: [parents, children],
      bestSoFar: createBuffer(count, layout),
    };
    return new Population(parts, memory, { isSwapped: false, states });
  }

  get islands(): readonly Island[] {
    return this.islandsWhen(this.status.isSwapped);
  }

  islandsWhen(isSwapped: boolean): readonly Island[] {
    return isSwapped ? this.#swappedIslands : this.#islands;
  }
}

/** The buffers to store so that an island can be resumed later, or on another machine. */
export function survivorsOf({ bestSoFar, parents }: Island): PopulationBuffer[] {
  return [bestSoFar, parents];
}
