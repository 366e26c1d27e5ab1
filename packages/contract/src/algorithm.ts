import type { Choice } from "./config.js";
import type { Domain } from "./domain.js";
import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** The scores of some individuals, which is all that an algorithm sees. Each array has an entry for each slot. */
export interface Scores {
  /** Higher is better. -Infinity marks an empty slot, or a level that could not be scored. */
  readonly fitness: Float64Array;
  /** 0 for a feasible level. The farther a level is from feasible, the higher the value. */
  readonly infeasibility: Float64Array;
  /** In the order of the strategy's `metrics`. */
  readonly metrics: readonly Float64Array[];
}

/** Some children of the next generation, and who may be their parents. */
export interface OffspringBatch {
  /** How many children. */
  readonly size: number;
  /** The slots of the possible parents. By default, all slots. */
  readonly members?: Int32Array;
  /** A value for each possible parent, never NaN. The config's selection favours higher values. */
  readonly merit: Float64Array;
  /** How many of the children are unchanged copies of the best by merit. At least one is always bred. */
  readonly elites?: number;
}

/** What an algorithm may use besides scores. */
export interface Turn<State> {
  /** The generation that is being made. The first population is generation 0. */
  readonly generation: number;
  readonly random: Random;
  /** The island's own copy of `initialState`, to change in place. It is saved with the run. */
  readonly state: State;
}

/** One axis of an archive: a metric's range, divided into `cells` equal steps. */
export type Axis = {
  readonly metric: string;
  readonly min: number;
  readonly max: number;
  readonly cells: number;
};

export type Objective = { readonly metric: string; readonly goal: "max" | "min" };

interface Needs {
  /** The metrics to store for each individual. The list may include "fitness". */
  readonly metrics?: readonly string[];
  /** The metric that is 0 for a feasible level. Without a constraint, every level is feasible. */
  readonly constraint?: string;
  /** Metrics to trade off, which must be in `metrics`. Delivery then picks from their Pareto front. */
  readonly objectives?: readonly Objective[];
}

/** Makes a generation at a time. No child depends on another, so all workers breed at once. */
export interface BatchStrategy<State = unknown> extends Needs {
  /** How many survivors there is room for. The default is `population`. Setting it requires `survive`. */
  readonly slots?: number;
  /** Declares that the slots are the cells of an archive, with the first axis changing fastest. */
  readonly axes?: readonly Axis[];
  /** An object or a list that holds only objects, lists, numbers, strings, booleans and null. */
  readonly initialState?: State;
  /** Says who breeds. The sizes of the batches add up to `population`. */
  plan(parents: Scores, turn: Turn<State>): readonly OffspringBatch[];
  /**
   * Says who survives, by calling `replace` for each newcomer that takes a slot. Nothing moves until `survive` returns.
   * Migrants and inserted individuals are newcomers too. By default, children replace all parents.
   */
  survive?(
    parents: Scores,
    newcomers: Scores,
    replace: (slot: number, newcomer: number) => void,
    turn: Turn<State>,
  ): void;
}

/** Makes one mating at a time, in place. Each mating sees the earlier children, so an island uses one worker. */
export interface SequentialStrategy extends Needs {
  /** How many matings count as a generation. */
  readonly matings: number;
  /** Fills the four `slots`: first the two parents, then the two individuals that their children replace. */
  choose(population: Scores, random: Random, slots: Int32Array): void;
}

/** Decides who breeds and who survives. A strategy never sees a genome, and keeps only `state` between calls. */
export type Strategy<State = unknown> = BatchStrategy<State> | SequentialStrategy;

/** The island that a strategy is made for. A run without islands counts as one island. */
export interface IslandShape {
  /** How many children a generation has. */
  readonly population: number;
  /** The island's share of the levels to deliver. */
  readonly levels: number;
  readonly selection: Choice;
  readonly domain: Domain;
}

export interface Algorithm<Settings extends Values = Values, State = unknown> extends Component<Settings> {
  /**
   * Throws a RangeError for settings that do not fit together. `create` runs on every thread, before the memory check,
   * so allocate anything that grows with the population only when it is first needed.
   */
  create(settings: Settings, island: IslandShape): Strategy<State>;
}
