import type { Level, Point } from "./level.js";
import type { Random } from "./random.js";

/** "no route": the search ran out of things to try. "unknown": it ran out of effort first. */
export type Verdict = "beaten" | "no route" | "unknown";

export interface Attempt {
  readonly verdict: Verdict;
  /** From 0 to 1, how near to the goal the search came. */
  readonly progress: number;
  /** The inputs that beat the level, in the domain's own notation. */
  readonly solution?: string;
  /** Set if the solution changes inputs faster than a person can, because no slower solution was found. */
  readonly isTooFast?: boolean;
}

/** How an imperfect player fared on a level. */
export interface Playtest {
  /** The share of the tries that won. */
  readonly winRate: number;
  /** From 0 to 1. A level is not more difficult just for being longer. */
  readonly difficulty: number;
  /** The tiles at which tries failed, and how many failed at each. One try may fail at several. */
  readonly deaths: readonly (Point & { readonly count: number })[];
}

/** Limits from 0 to 1: at difficulty 0, at difficulty 1, and in a level far larger than the usual size. */
export interface FairLimits {
  readonly easy: number;
  readonly hard: number;
  readonly endless: number;
}

/** Solves and playtests a domain's levels. Each function gives the same answer to the same arguments. */
export interface Referee {
  /**
   * `effort` scales how long to search: 1 for a reliable verdict, and far less for a quick check. A search that is sure
   * to end may call `keepAlive` now and then, so that it is not mistaken for a hang.
   */
  solve(level: Level, effort: number, keepAlive?: () => void): Attempt;
  /** Whether the inputs win. Throws a SyntaxError if they are not in the domain's notation. */
  replay(level: Level, solution: string): boolean;
  /** Returns a sentence on what the referee had to guess, such as the start. It is shown if the level is not beaten. */
  guessOf?(level: Level): string | undefined;
  /** Lets an imperfect player try a level, with all chance taken from `random`. `keepAlive` is as for `solve`. */
  playtest?(level: Level, tries: number, random: Random, keepAlive?: () => void): Playtest;
  /** The largest share of a playtest's tries that may fail at one tile of a fair level. */
  readonly fairLimits?: FairLimits;
}
