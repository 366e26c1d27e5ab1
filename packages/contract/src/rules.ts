import type { Level, Point } from "./level.js";

/** A position in a turn-based game. `x` and `y` are the hero's. It may have more fields, all of them plain JSON. */
export interface GameState extends Point {
  /** Set once the game is over. */
  readonly result?: "won" | "lost";
  /** The tiles that are no longer the level's, such as a key that was taken, by their index in `level.tiles`. */
  readonly changes?: Readonly<Record<number, number>>;
}

/** The rules of a game in which the hero moves left, right, up or down. A solution spells moves as L, R, U and D. */
export interface Rules<State extends GameState = GameState> {
  /** Returns the first state, or nothing if the level has no start. */
  start(level: Level): State | undefined;
  /** Returns the state after a move such as `{ x: -1, y: 0 }`, or `state` itself if the move is not possible. */
  step(level: Level, state: State, move: Point): State;
}
