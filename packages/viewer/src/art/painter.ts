import type { Level, Point, Size, TileKind } from "@evolevel/core";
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

/** Some tiles, by the top left one. */
export interface Region extends Point, Size {}

export function wholeOf({ width, height }: Size): Region {
  return { x: 0, y: 0, width, height };
}

/** A domain's look. */
export interface Art {
  /** Tiles of frame on each side. */
  readonly margin: number;
  /** Paints at least a region, or else the whole level with its frame. */
  paint(painter: Painter, subject: Subject, region?: Region): void;
  /** In plain colours, for a picture whose tiles are only `side` pixels. */
  paintPlain(painter: Painter, subject: Subject, side: number): void;
  /** How a tile looks on its own, and a mark, where that is more than a colour. */
  readonly tiles?: Readonly<Record<number, Sprite>>;
  readonly marks?: Readonly<Record<string, Sprite>>;
  /** The points, in tiles, that a solution passes. */
  trace?(level: Level, solution: string): Point[];
  /** Where a search ended that got only `progress` of the way. */
  blockedAt?(level: Level, progress: number): Region;
}
