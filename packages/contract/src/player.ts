import type { Level, Point, Size } from "./level.js";
import type { Painter, Subject } from "./painter.js";

export type Control = "left" | "right" | "up" | "down" | "jump" | "run" | "undo";

/** One try at a level, played by a person or replayed from a stored solution. */
export interface Session {
  readonly ticksPerSecond: number;
  readonly status: "playing" | "won" | "lost";
  /** Where the hero is, in tiles. */
  readonly position: Point;
  /** The score in a few words, such as "12 moves". */
  readonly score: string;
  /** Returns how many tiles to show on a screen of so many pixels. */
  viewFor(screen: Size): Size;
  tick(held: ReadonlySet<Control>): void;
  /** Returns the top left of the view in pixels. `part` runs from 0 at the previous tick to 1 at this tick. */
  camera(view: Size, part: number): Point;
  paint(painter: Painter, camera: Point, view: Size, part: number): void;
}

/** Plays a game in a page. */
export interface Player {
  /** One line that names the keys. */
  readonly help: string;
  /** The controls that the player reads from the keyboard, and the controls that get a button on a touch screen. */
  readonly controls: readonly Control[];
  readonly pad: readonly Control[];
  /** The milliseconds for which a key must be down before it counts again, so that a slow tap makes only one move. */
  readonly repeatDelay?: number;
  /** Starts a session that replays `solution`. Without a solution, a person plays, from at or near the tile `from`. */
  start(subject: Subject, solution?: string, from?: Point): Session;
  /** Returns a sentence on any unusual settings of a level's game. */
  describe?(level: Level): string;
}
