import type { Size } from "@evolevel/contract";
import type { Piece } from "@evolevel/platformer/search";

import type { Bounds } from "../bounds.js";

/** A whole number that an element holds in one byte. */
export interface Property {
  /** Unique among all kinds: it keys the `variances` of the perturbation. */
  readonly name: string;
  readonly min: number;
  max(bounds: Bounds): number;
  /**
   * The variance of a perturbation's offset. A property without a variance is a choice: a perturbation flips it if it
   * has two values, and otherwise draws it again.
   */
  variance?(size: Size): number;
}

/** A kind of design element. It is like a piece, but the ranges of its properties may depend on the level. */
export interface Kind extends Omit<Piece, "properties"> {
  readonly properties: readonly Property[];
}

export function choice(name: string, values: number): Property {
  return { name, min: 0, max: () => values - 1 };
}
