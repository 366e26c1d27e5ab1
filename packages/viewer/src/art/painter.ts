import type { Level, Point, TileKind } from "@evolevel/core";

import { TILE_PIXELS } from "@evolevel/platformer/physics";

/** The side of a tile. All art is drawn in the physics' pixels. */
export const TILE: number = TILE_PIXELS;

export type Box = readonly [x: number, y: number, width: number, height: number, colour: string];

/** Boxes, painted in order, within one tile. */
export type Sprite = readonly Box[];

/** All art is boxes, so a PNG, an SVG and a canvas show the same picture. */
export interface Painter {
  box(...box: Box): void;
  sprite(sprite: Sprite, x: number, y: number): void;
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
  /** Adds what the legend's colours leave out, to a picture whose tiles are only `side` pixels. */
  touchUp(painter: Painter, subject: Subject, side: number): void;
  /** The points, in tiles, that a solution passes. */
  trace(level: Level, solution: string): Point[];
}

/** A sprite from rows of letters that stand for colours. Any other character is clear. */
export function pixels(
  palette: Readonly<Record<string, string>>,
  top: number,
  rows: readonly string[],
): Sprite {
  return rows.flatMap((row, y) =>
    [...row.matchAll(/(.)\1*/g)]
      .filter(([, letter]) => letter in palette)
      .map(({ 0: run, 1: letter, index }): Box => [index, top + y, run.length, 1, palette[letter]]),
  );
}

export function mirrored(sprite: Sprite): Sprite {
  return sprite.map(([x, y, width, height, colour]) => [TILE - x - width, y, width, height, colour]);
}
