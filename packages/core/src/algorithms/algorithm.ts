import type { Config } from "../config/config.js";
import type { Component, Values } from "../contract/parameters.js";
import type { Random } from "../contract/random.js";
import type { Bank } from "../population/bank.js";

/** A run of child slots, and who may be their parents. */
export interface Brood {
  readonly firstSlot: number;
  readonly slots: number;
  /** What selection goes by, for each parent slot. It lies in shared memory. */
  readonly merit: Float64Array;
}

/** No child of a generation depends on another, so all workers make them at once. */
export interface ParallelStrategy {
  readonly kind: "parallel";
  /** Copies those who pass on unchanged, and says how the other child slots are to be filled. */
  plan(parents: Bank, children: Bank): Brood[];
}

/** Each mating sees the children of the last, so one worker makes whole generations, in place. */
export interface SequentialStrategy {
  readonly kind: "sequential";
  readonly matings: number;
  /** Fills `slots` with the two parents, and then with the two whom their children replace. */
  choose(fitness: Float64Array, random: Random, slots: Int32Array): void;
}

/** Who breeds and who survives. It never makes or measures a genome. */
export type Strategy = ParallelStrategy | SequentialStrategy;

export interface Algorithm<Settings extends Values = Values> extends Component<Settings> {
  create(settings: Settings, config: Config): Strategy;
}
