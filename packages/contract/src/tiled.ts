import type { Warn } from "./format.js";
import type { Level, Size } from "./level.js";

/** Tiled's custom properties. */
export type Properties = Readonly<Record<string, number | boolean | string>>;

/** What a game is told about one kind of tile. */
export interface TileRole {
  /** Such as `{ collides: true }`. They are set on the tile in the tileset, and on the tile's objects. */
  readonly properties?: Properties;
  /** Exports each such tile as an object of this type. */
  readonly object?: string;
  /** The name of the tile to leave under the object. The object is then a plain rectangle. */
  readonly on?: string;
  /** The name of the tiles straight below that belong to the object. The object is then one rectangle over them all. */
  readonly tail?: string;
}

/** How a domain's levels become Tiled maps. Every domain can be exported without this. */
export interface TiledRules {
  /** Keyed by the tile's name in the legend. */
  readonly tiles?: Readonly<Record<string, TileRole>>;
  /** Returns map properties that a game needs besides the level's settings. They are not read back. */
  properties?(level: Level, tileSize: number): Properties;
  /** Throws a SyntaxError if no level can have the map's size. It is called before the layers are unpacked. */
  checkSize?(size: Size): void;
  /** Returns the level as a map should hold it. */
  toMap?(level: Level, warn: Warn): Level;
  /** Undoes `toMap`. Throws a SyntaxError if the map does not hold a valid level. */
  fromMap?(level: Level, warn: Warn): Level;
}
