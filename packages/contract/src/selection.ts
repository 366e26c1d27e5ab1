import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** Gives the index of a parent in `fitness`. Mating m makes draws 2m and 2m + 1, on any thread and in any order. */
export type Picker = (draw: number, random: Random) => number;

/** `fitness` is the merit that the algorithm gave each possible parent. It may be -Infinity, but never NaN. */
export interface Selector {
  /** The work that needs all the candidates, done once a generation. Breeding waits for it. */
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
