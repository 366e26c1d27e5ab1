import type { Level, Point } from "./level.js";
import type { Random } from "./random.js";

/** "no route": the search ran out of things to try. "unknown": it ran out of effort first. */
export type Verdict = "beaten" | "no route" | "unknown";

export interface Attempt {
  readonly verdict: Verdict;
  /** From 0 to 1, how near to the goal the search came. */
  readonly progress: number;
  /** If it was beaten, the inputs that did it, in the domain's own notation. */
  readonly solution?: string;
  /** Set if the solution changes its inputs faster than a hand can, because no slower one was found. */
  readonly isTooFast?: boolean;
}

/** How an imperfect player fared on a level. */
export interface Playtest {
  /** The share of the tries that won. */
  readonly winRate: number;
  /** From 0 to 1. It does not grow with a level's length alone. */
  readonly difficulty: number;
  /** The tiles at which tries failed, and how many failed at each. One try may fail at several. */
  readonly deaths: readonly (Point & { readonly count: number })[];
}

/** Shares from 0 to 1: at difficulty 0, at difficulty 1, and in a level far larger than the usual size. */
export interface FairLimits {
  readonly easy: number;
  readonly hard: number;
  readonly endless: number;
}

/** Plays a domain's levels. Each function gives the same answer to the same arguments. */
export interface Referee {
  /**
   * `effort` scales how long to search: 1 for a verdict to rely on, and far less for a quick look. A search that
   * is sure to end may call `keepAlive` now and then, so that it is not taken for a hang however long it takes.
   */
  solve(level: Level, effort: number, keepAlive?: () => void): Attempt;
  /** Whether the inputs win. Throws a SyntaxError if they are not in its notation. */
  replay(level: Level, solution: string): boolean;
  /** A sentence on what it has to guess to play a level, such as the start. It is shown if the level is not won. */
  guessOf?(level: Level): string | undefined;
  /** Lets an imperfect player try a level, with all chance taken from `random`. `keepAlive` is as for `solve`. */
  playtest?(level: Level, tries: number, random: Random, keepAlive?: () => void): Playtest;
  /** The largest share of a playtest's tries that may fail at one tile of a fair level. */
  readonly fairLimits?: FairLimits;
}
