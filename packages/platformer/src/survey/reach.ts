// Where the hero can get, by a rough model of his jumps that is far cheaper than the physics.
//
// He jumps straight up, and then glides across for as many columns as a jump of that height gives him. He may
// drop at any time, and while he falls he gains a column for every few rows. He keeps his heading in the air, so
// one sweep over the columns follows all the jumps of one heading. Sweeps alternate until one finds no new floor.
import type { Point } from "@evolevel/contract";

export interface Reach {
  clear(): void;
  /** Adds a tile, by the bits of what it does to a body. */
  add(x: number, y: number, effect: number): void;
  /** Starts on the floor under a point or, if there is none, on the lowest of the leftmost. */
  search(start?: Point): void;
  /** Whether any part of him comes to a tile or, with `rows`, any of his lowest rows. */
  isReached(x: number, y: number, rows?: number): boolean;
}
