import type { Level } from "./level.js";

/** "no route": the search ran out of things to try. "unknown": it ran out of effort first. */
export type Verdict = "beaten" | "no route" | "unknown";

export interface Attempt {
  readonly verdict: Verdict;
  /** From 0 to 1, how near to the goal the search came. */
  readonly progress: number;
  /** If it was beaten, the inputs that did it, in the domain's own notation. */
  readonly solution?: string;
}

/** Plays a domain's levels. Both functions give the same answer every time. */
export interface Referee {
  /**
   * `effort` scales how long to search: 1 for a verdict to rely on, and far less for a quick look. A search that
   * is sure to end may call `keepAlive` now and then, so that it is not taken for a hang however long it takes.
   */
  solve(level: Level, effort: number, keepAlive?: () => void): Attempt;
  /** Whether the inputs win. Throws a SyntaxError if they are not in its notation. */
  replay(level: Level, solution: string): boolean;
}
