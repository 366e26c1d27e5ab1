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

/** A rectangle of tiles. `x` and `y` are those of its top left tile. */
export interface Region extends Point, Size {}

/** One entry of a legend. */
export interface TileKind {
  readonly name: string;
  /** The character that stands for it in text. */
  readonly symbol: string;
  /** As `#rrggbb`. */
  readonly colour: string;
  /** The name of the plainer tile that stands for this one where it is not known. `likeness` takes the two as one. */
  readonly standIn?: string;
  /** A level has at most one. Painting it moves it, and if one is kept, no other is generated. */
  readonly isUnique?: boolean;
}
