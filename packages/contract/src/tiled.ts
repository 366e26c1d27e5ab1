import type { Warn } from "./format.js";
import type { Level, Size } from "./level.js";

/** Tiled's custom properties. */
export type Properties = Readonly<Record<string, number | boolean | string>>;

/** What a game is told about one kind of tile. */
export interface TileRole {
  /** Such as `{ collides: true }`. They go on its tile in the tileset, and on its objects. */
  readonly properties?: Properties;
  /** Makes each an object of this type, in place of a tile. */
  readonly object?: string;
  /** The name of the tile that stays under the object, which is then only a rectangle. */
  readonly on?: string;
  /** The name of the tiles straight below that belong to the object, which is then a rectangle over all. */
  readonly tail?: string;
}

/** How a domain's levels become Tiled maps. Every domain can be exported without this. */
export interface TiledRules {
  /** By the names of the legend. */
  readonly tiles?: Readonly<Record<string, TileRole>>;
  /** What a game needs besides the level's settings. They go on the map, and are not read back. */
  properties?(level: Level, tileSize: number): Properties;
  /** Throws a SyntaxError for a map of a size that no level has, before its layers are unpacked. */
  checkSize?(size: Size): void;
  /** Returns the level as a map should hold it. */
  toMap?(level: Level, warn: Warn): Level;
  /** Undoes `toMap`, and throws a SyntaxError for what is no level. */
  fromMap?(level: Level, warn: Warn): Level;
}
