import type { Level, Point, TileKind } from "@evolevel/core";
import type { Box, Sprite } from "./sprites/sprite.js";

export { type Box, type Sprite, TILE } from "./sprites/sprite.js";

/** All art is boxes, so a PNG, an SVG and a canvas show the same picture. */
export interface Painter {
  box(...box: Box): void;
  sprite(sprite: Sprite, x: number, y: number): void;
}

/** A picture of a whole level, ready for any painter. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  paint(painter: Painter): void;
}

/** A level, and what is needed to draw it. */
export interface Subject {
  readonly level: Level;
  /** The name of its domain. */
  readonly domain: string;
  readonly legend: readonly TileKind[];
}

/** A domain's own look. */
export interface Art {
  /** Tiles of frame on each side. */
  readonly margin: number;
  paint(painter: Painter, subject: Subject): void;
  /** In plain colours, for a picture whose tiles are only `side` pixels. */
  paintPlain(painter: Painter, subject: Subject, side: number): void;
  /** The points, in tiles, that a solution passes. */
  trace(level: Level, solution: string): Point[];
}
