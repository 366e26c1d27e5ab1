import type { Level, TileKind } from "./level.js";

/** A rectangle of one colour, given as `#rrggbb`. It is measured in pixels, and a tile is 16 pixels wide. */
export type Box = readonly [x: number, y: number, width: number, height: number, colour: string];

/** Boxes that are painted in order. They lie within one tile, except that a tall figure may reach above it. */
export type Sprite = readonly Box[];

/** Draws on a PNG, an SVG or a canvas. All art is made of boxes, so all three show the same picture. */
export interface Painter {
  box(...box: Box): void;
  /** Reuse sprite objects: a painter draws each one once, and then copies it. */
  sprite(sprite: Sprite, x: number, y: number): void;
}

/** A level to draw, with the legend that names its tiles. */
export interface Subject {
  readonly level: Level;
  readonly legend: readonly TileKind[];
}
