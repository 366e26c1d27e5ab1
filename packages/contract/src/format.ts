import type { Level } from "./level.js";

/** Takes one sentence for the user. */
export type Warn = (message: string) => void;

/** What a user says that a file's characters or numbers mean: for each, the name of a tile. */
export type UserLegend = ReadonlyMap<string, string>;

/** A way to write a domain's levels as text. */
export interface Format {
  /** Rates from 0 to 1 how much the text looks like this format. The best fit reads the text; the first wins a tie. */
  fit(text: string, legend?: UserLegend): number;
  /** Throws a SyntaxError whose message names the cause, and calls `warn` for what it skips or misses. */
  read(text: string, warn: Warn, legend?: UserLegend): Level;
  /** The tile names that a user's legend may give. A format without this list never gets a legend. */
  readonly legendNames?: readonly string[];
  /** Whether the format has a symbol for every tile of the level. The default is true. */
  holds?(level: Level): boolean;
  /** Calls `warn` for what the format cannot hold. */
  write(level: Level, warn: Warn): string;
  /** Writes a map, which shows its tiles through a tileset. `convert` and the studio use this in place of `write`. */
  writeMap?(level: Level, options: TilesetOptions, warn: Warn): WrittenMap;
  /** Whether a file stores the level's `game`. */
  readonly holdsGame?: boolean;
  /** The line ending that other programs need in an exported file. The default is LF. */
  readonly lineEnd?: "\r\n";
  /** For a format whose files may hold a collection: returns each level of a text, as a text that `read` takes. */
  split?(text: string): readonly TitledText[];
  /** Makes a collection of texts that `write` gave. */
  join?(levels: readonly TitledText[]): string;
  /** The file extensions that imply this format, such as ".xsb". `convert` writes files with the first. */
  readonly extensions?: readonly string[];
}

/** One level of a collection. */
export interface TitledText {
  readonly title?: string;
  /** How many lines of the file come before it, so that an error can name the right line. */
  readonly linesBefore?: number;
  readonly text: string;
}

export interface TilesetOptions {
  /** The side of a tile in pixels, 16 by default. A user's tileset has its own. */
  readonly tileSize?: number;
  /** The user's own tileset, from `resolveTileset`. */
  readonly tileset?: object;
}

export interface WrittenMap {
  readonly text: string;
  /** The file name of the tileset's picture. The picture is written beside the map, unless it is the user's own. */
  readonly image: string;
  /** The side of a tile in that picture. */
  readonly tileSize: number;
}
