import type { Turn } from "@evolevel/contract";
import { fromJson, toJson } from "../common/json.js";
import { Stream } from "../common/stream.js";
import { type Heartbeat, IN_ALGORITHM, IN_ENGINE } from "./heartbeat.js";
import type { Population } from "./population.js";

/**
 * What each island's algorithm gets for one generation. Its state is read from JSON every time, so that it is
 * exactly what a checkpoint would give, and a generation that fails leaves the stored state as it was.
 */
export class Turns {
  readonly #population: Population;
  readonly #seed: number;
  readonly #generation: number;
  readonly #states: unknown[];

  constructor(population: Population, seed: number, generation: number) {
    this.#population = population;
    this.#seed = seed;
    this.#generation = generation;
    this.#states = population.status.states.map(fromJson);
  }

  /** `place` is the island's in the population, and `stream` the number of the random stream to use. */
  of(place: number, stream: number): Turn<unknown> {
    const generation = this.#generation;
    const key = { seed: this.#seed, island: this.#population.islands[place].number, generation };
    return { generation, random: new Stream().open(key, stream), state: this.#states[place] };
  }

  /** The states as they now are. One that cannot be saved is the algorithm's fault. */
  saveStates(heartbeat: Heartbeat): string[] {
    heartbeat.enter(IN_ALGORITHM);
    const states = this.#states.map(toJson);
    heartbeat.enter(IN_ENGINE);
    return states;
  }
}
