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
  /** A value for each of the domain's `parameters`. If `game` is absent, all have their defaults. */
  readonly game?: Values;
}

/** One byte per tile, row by row from the top. Each byte is the tile's index in the domain's legend. */
export interface Level extends LevelSpec {
  readonly tiles: Uint8Array;
  readonly marks?: Marks;
}

/** A rectangle of tiles. `x` and `y` are those of its top left tile. */
export interface Region extends Point, Size {}

/** One entry of a legend. */
export interface TileKind {
  readonly name: string;
  /** The character that stands for the tile in text. */
  readonly symbol: string;
  /** As `#rrggbb`. */
  readonly colour: string;
  /** The name of a plainer tile to use where this tile is not supported. `likeness` treats the two as equal. */
  readonly standIn?: string;
  /** A level has at most one such tile. Painting it moves it, and if it is kept, no second one is generated. */
  readonly isUnique?: boolean;
}
