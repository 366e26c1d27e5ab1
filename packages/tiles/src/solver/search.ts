/** What a solution should have the fewest of. */
export type Cost = "moves" | "pushes";

export interface Budget {
  /** How many states a search may visit. */
  readonly states: number;
  /** Is called now and then during a long search. */
  readonly keepAlive?: () => void;
}

/** A search calls `keepAlive` whenever its count of states has none of these bits. */
export const KEEP_ALIVE_MASK = 0x3fff;

/** A level that is not won is never reported as fully done. */
export const MOST_PROGRESS = 0.99;

/** Evolution measures thousands of levels, so each gets only this many states. */
export const STATES_IN_A_RUN = 50_000;
