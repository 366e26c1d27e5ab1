import type { Choice } from "./config.js";
import type { Domain } from "./domain.js";
import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** All that an algorithm knows of some individuals: an array for each score, with an entry for each slot. */
export interface Scores {
  /** Higher is better. -Infinity marks an empty slot, or a level that could not be scored. */
  readonly fitness: Float64Array;
  /** 0 for a feasible level, and more the farther it is from that. */
  readonly infeasibility: Float64Array;
  /** In the order of the strategy's `metrics`. */
  readonly metrics: readonly Float64Array[];
}

/** Some children of the next generation, and who may be their parents. */
export interface OffspringBatch {
  /** How many children. */
  readonly size: number;
  /** The slots of the possible parents. Without this, every slot is one. */
  readonly members?: Int32Array;
  /** A value for each possible parent, never NaN. The config's selection favours the higher. */
  readonly merit: Float64Array;
  /** How many of the children are unchanged copies of the best by merit. At least one is always bred. */
  readonly elites?: number;
}

/** What an algorithm may use besides scores. */
export interface Turn<State> {
  /** The one being made. The first population is generation 0. */
  readonly generation: number;
  readonly random: Random;
  /** The island's own copy of `initialState`, to change in place. It is saved with the run. */
  readonly state: State;
}

/** One side of a map: `cells` equal steps of a metric. */
export type Axis = {
  readonly metric: string;
  readonly min: number;
  readonly max: number;
  readonly cells: number;
};

export type Objective = { readonly metric: string; readonly goal: "max" | "min" };

interface Needs {
  /** The metrics to keep for each individual. "fitness" may stand among them. */
  readonly metrics?: readonly string[];
  /** The metric that is 0 for a feasible level. Without one, every level is feasible. */
  readonly constraint?: string;
  /** Some of `metrics`. The result then holds their Pareto front, and delivery picks from it. */
  readonly objectives?: readonly Objective[];
}

/** Makes a generation at a time. No child depends on another, so all workers breed at once. */
export interface BatchStrategy<State = unknown> extends Needs {
  /** How many survivors there is room for, if not `population`. It needs `survive`. */
  readonly slots?: number;
  /** Says that the slots are the cells of a map, with the first axis changing fastest. */
  readonly axes?: readonly Axis[];
  /** An object or a list that holds only objects, lists, numbers, strings, booleans and null. */
  readonly initialState?: State;
  /** Says who breeds. The sizes of the batches add up to `population`. */
  plan(parents: Scores, turn: Turn<State>): readonly OffspringBatch[];
  /**
   * Says who survives, by calling `replace` for each newcomer that takes a slot. Nothing moves until it
   * returns. Migrants and inserted individuals arrive this way too. Without it, children replace all parents.
   */
  survive?(
    parents: Scores,
    newcomers: Scores,
    replace: (slot: number, newcomer: number) => void,
    turn: Turn<State>,
  ): void;
}

/** Makes a mating at a time, in place. Each sees the children of the last, so an island uses one worker. */
export interface SequentialStrategy extends Needs {
  /** How many count as a generation. */
  readonly matings: number;
  /** Fills the four `slots` with the two parents, and then with the two whom their children replace. */
  choose(population: Scores, random: Random, slots: Int32Array): void;
}

/** Who breeds and who survives. It never sees a genome, and keeps nothing between calls but its `state`. */
export type Strategy<State = unknown> = BatchStrategy<State> | SequentialStrategy;

/** The island that a strategy is made for. A run without islands has one. */
export interface IslandShape {
  /** How many children a generation has. */
  readonly population: number;
  /** Its share of the levels to deliver. */
  readonly levels: number;
  readonly selection: Choice;
  readonly domain: Domain;
}

export interface Algorithm<Settings extends Values = Values, State = unknown> extends Component<Settings> {
  /**
   * Throws a RangeError for settings that do not fit together. It runs on every thread, and before the memory is
   * checked, so leave what grows with the population until it is first needed.
   */
  create(settings: Settings, island: IslandShape): Strategy<State>;
}
