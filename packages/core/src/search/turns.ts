import type { Turn } from "@evolevel/contract";
import { fromJson, toJson } from "../common/json.js";
import { Stream } from "../common/stream.js";
import { type Heartbeat, IN_ALGORITHM, IN_ENGINE } from "./heartbeat.js";
import type { Population } from "./population.js";

/** What each island's algorithm gets for one generation. */
interface Turns {
  /** `place` is the island's index in the population, and `stream` is the number of the random stream to use. */
  of(place: number, stream: number): Turn<unknown>;
  /** Returns the current states as JSON. A state that cannot be saved is blamed on the algorithm. */
  saveStates(heartbeat: Heartbeat): string[];
}

/**
 * The states are parsed from JSON every time, so they are exactly what a checkpoint would give, and a generation
 * that fails leaves the stored states unchanged.
 */
export function turnsOf({ islands, status }: Population, seed: number, generation: number): Turns {
  const states = status.states.map(fromJson);
  return {
    of(place, stream) {
      const random = new Stream().open({ seed, island: islands[place].number, generation }, stream);
      return { generation, random, state: states[place] };
    },
    saveStates(heartbeat) {
      heartbeat.enter(IN_ALGORITHM);
      const saved = states.map(toJson);
      heartbeat.enter(IN_ENGINE);
      return saved;
    },
  };
}
