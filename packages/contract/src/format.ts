import type { Level } from "./level.js";

/** Takes one sentence for the user. */
export type Warn = (message: string) => void;

/** What a user says that a file's characters or numbers mean: for each, the name of a tile. */
export type UserLegend = ReadonlyMap<string, string>;

/** A way to write a domain's levels as text. */
export interface Format {
  /** From 0 to 1, how much the text looks like this format. The best fit reads it; the first wins a tie. */
  fit(text: string, legend?: UserLegend): number;
  /** Throws a SyntaxError whose message names the cause, and calls `warn` for what it skips or misses. */
  read(text: string, warn: Warn, legend?: UserLegend): Level;
  /** The names that a user's legend may give. Without them, it is never handed one. */
  readonly legendNames?: readonly string[];
  /** Whether it has a symbol for every tile of the level. By default it has. */
  holds?(level: Level): boolean;
  /** Calls `warn` for what the format cannot hold. */
  write(level: Level, warn: Warn): string;
}
