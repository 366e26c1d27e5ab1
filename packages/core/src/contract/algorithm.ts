import type { Bank } from "../search/population-buffer.js";
import type { Scratch } from "../search/scratch.js";
import type { Config } from "./config.js";
import type { Domain } from "./domain.js";
import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** Some individuals to select among. Both arrays lie in shared memory. */
export interface Candidates {
  /** What selection goes by. */
  readonly merit: Float64Array;
  /** The slot of each. Without this, they are the whole bank. */
  readonly members?: Int32Array;
}

/** A run of child slots, and who may be their parents. */
export interface Brood extends Candidates {
  readonly firstSlot: number;
  readonly slots: number;
}

/** One side of a map: `cells` equal steps of a metric. */
export interface Axis {
  readonly metric: string;
  readonly min: number;
  readonly max: number;
  readonly cells: number;
}

/** Survivors that are kept apart from the children, a slot a cell. */
export interface Archive {
  readonly x: Axis;
  readonly y: Axis;
  admit(children: Bank, archive: Bank): void;
}

/** No child of a generation depends on another, so all workers make them at once. */
export interface ParallelStrategy {
  readonly kind: "parallel";
  /** The metric that is 0 for a feasible level. */
  readonly constraint?: string;
  /** Without one, the children replace the parents. */
  readonly archive?: Archive;
  /** Copies those who pass on unchanged, and says how the other child slots are to be filled. */
  plan(parents: Bank, children: Bank, scratch: Scratch): Brood[];
}

/** Each mating sees the children of the last, so one worker makes whole generations, in place. */
export interface SequentialStrategy {
  readonly kind: "sequential";
  readonly constraint?: undefined;
  readonly archive?: undefined;
  readonly matings: number;
  /** Fills `slots` with the two parents, and then with the two whom their children replace. */
  choose(fitness: Float64Array, random: Random, slots: Int32Array): void;
}

/** Who breeds and who survives. It never makes or measures a genome. */
export type Strategy = ParallelStrategy | SequentialStrategy;

export interface Algorithm<Settings extends Values = Values> extends Component<Settings> {
  create(settings: Settings, run: Config & { readonly domain: Domain }): Strategy;
}
