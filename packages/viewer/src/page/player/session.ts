import type { Point, Size } from "@evolevel/core";
import type { Painter } from "../../art/painter.js";

export type Control = "left" | "right" | "up" | "down" | "jump" | "run";

/** One try at a level, by a person or by its stored solution. */
export interface Session {
  readonly ticksPerSecond: number;
  readonly status: "playing" | "won" | "lost";
  /** Where the hero is, in tiles. */
  readonly position: Point;
  /** A few words on the score. */
  readonly score: string;
  /** How many tiles to show, in a box of some pixels on the screen. */
  viewFor(box: Size): Size;
  tick(held: ReadonlySet<Control>): void;
  /** The top left of the view in pixels, `part` of the way from the tick before to this one. */
  camera(view: Size, part: number): Point;
  paint(painter: Painter, camera: Point, view: Size, part: number): void;
}

export function between(from: number, to: number, part: number): number {
  return Math.round(from + (to - from) * part);
}

/** The start of a window of some length that is centred on a place, but stays between two ends. */
export function follow(place: number, length: number, first: number, end: number): number {
  return Math.round(Math.max(first, Math.min(end - length, place - length / 2)));
}
