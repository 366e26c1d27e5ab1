import type { Level } from "./level.js";

/** The user's own level, of which a run redoes only a part. */
export interface Kept {
  /** As the user gave it, with whatever lay in the part to redo. */
  readonly level: Level;
  /** A byte a tile: 1 where every level of the run has the user's tile, and 0 where the tile is free. */
  readonly isKept: Uint8Array;
}

/** Changes free tiles, in place, so that they fit the kept tiles beside them. */
export type SeamRepair = (level: Level) => void;
