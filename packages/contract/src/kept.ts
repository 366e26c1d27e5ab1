import type { Level } from "./level.js";

/** The user's own level, of which a run redoes only a part. */
export interface Kept {
  /** The whole level as the user gave it, including the part to redo. */
  readonly level: Level;
  /** One byte per tile: 1 where every level of the run has the user's tile, and 0 where the tile is free. */
  readonly isKept: Uint8Array;
}

/** Changes free tiles, in place, so that they fit the kept tiles beside them. */
export type SeamRepair = (level: Level) => void;
