import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** Gives the index of a parent. Mating m makes draws 2m and 2m + 1, on any thread and in any order. */
export type Picker = (draw: number, random: Random) => number;

/** Higher fitness is better. It is never NaN, but is -Infinity for a level that could not be scored. */
export interface Selector {
  /** What needs the whole population, done once a generation. No worker can start before it ends. */
  prepare?(fitness: Float64Array, matings: number, random: Random): Float64Array;
  /** `table` is what `prepare` returned. */
  picker(fitness: Float64Array, matings: number, table: Float64Array): Picker;
}

/** One of the selections that another combines. */
export interface SelectionPart {
  readonly selector: Selector;
  /** The shares of all parts add up to 1. */
  readonly share: number;
}

export interface Selection<Settings extends Values = Values> extends Component<Settings> {
  /** Whether it is made of other selections, which a config lists under `of`. */
  readonly combines?: boolean;
  create(settings: Settings, parts: readonly SelectionPart[]): Selector;
}
