// Where the hero can get, by a rough model of its jumps that is far cheaper than the physics.
//
// The hero jumps straight up, and then glides across for as many columns as a jump of that height allows. It may drop
// at any time, and while falling it gains a column for every few rows. It keeps its direction in the air, so one sweep
// over the columns follows all the jumps in one direction. Sweeps alternate until one finds no new floor.
import type { Point } from "@evolevel/contract";

export interface Reach {
  clear(): void;
  /** Adds a tile, by the bits of what it does to a body. */
  add(x: number, y: number, effect: number): void;
  /** Searches from the floor under a point or, if there is none, from the lowest floor of the leftmost column with one. */
  search(start?: Point): void;
  /** Whether any part of the hero reaches a tile. With `rows`, only that many of the hero's lowest rows count. */
  isReached(x: number, y: number, rows?: number): boolean;
}
