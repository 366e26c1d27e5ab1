import type { Level, Size } from "@evolevel/contract";

import type { Bounds } from "../bounds.js";

/** A whole number that an element holds in one byte. */
export interface Property {
  /** Unique among all kinds: it keys the `variances` of the perturbation. */
  readonly name: string;
  readonly min: number;
  max(bounds: Bounds): number;
  /**
   * The variance of a perturbation's offset. A property without one is a choice: it is flipped if it has two
   * values, and else redrawn.
   */
  variance?(size: Size): number;
}

export interface Kind {
  readonly name: string;
  readonly properties: readonly Property[];
  /** The element's properties lie in the genome from `at` on. */
  draw(level: Level, x: number, genome: Uint8Array, at: number): void;
}

export function choice(name: string, values: number): Property {
  return { name, min: 0, max: () => values - 1 };
}
