import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** Returns a parent's index in `fitness`. Mating m makes draws 2m and 2m + 1, on any thread and in any order. */
export type Picker = (draw: number, random: Random) => number;

/** `fitness` is the merit that the algorithm gave each possible parent. It may be -Infinity, but never NaN. */
export interface Selector {
  /** Does the work that needs all the candidates, once per generation. Breeding waits for it. */
  prepare?(fitness: Float64Array, matings: number, random: Random): Float64Array;
  /** `table` is what `prepare` returned. */
  picker(fitness: Float64Array, matings: number, table: Float64Array): Picker;
}

/** One of the selections inside a combining selection. */
export interface SelectionPart {
  readonly selector: Selector;
  /** The shares of all parts add up to 1. */
  readonly share: number;
}

export interface Selection<Settings extends Values = Values> extends Component<Settings> {
  /** Whether this selection combines other selections, which a config lists under `of`. */
  readonly combines?: boolean;
  create(settings: Settings, parts: readonly SelectionPart[]): Selector;
}
