import type { Values } from "./parameters.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Named places that are not tiles, such as a maze's checkpoints. */
export type Marks = Readonly<Record<string, readonly Point[]>>;

/** What all the levels of a run have in common. */
export interface LevelSpec extends Size {
  /** A value for each of its domain's `parameters`. Without it, all have their defaults. */
  readonly game?: Values;
}

/** A byte a tile, row by row from the top. A byte is the tile's place in its domain's legend. */
export interface Level extends LevelSpec {
  readonly tiles: Uint8Array;
  readonly marks?: Marks;
}
