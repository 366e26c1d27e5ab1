import { TILESET } from "@evolevel/platformer/physics";
import { type Painter, type Picture, type Sprite, type Subject, TILE } from "../art/painter.js";
import { pictureOf } from "../art/picture.js";
import { TILE_SPRITES } from "../art/platformer-art.js";
import { encodePng } from "./png-file.js";

const MOST_COLOURS = 256;

/** Up to this many pixels, a loop beats the call to `fill`. */
const NARROW = 16;

/** A byte a pixel, with a palette: a third of the bytes to compress, which is most of the time. */
function rasterise({ width, height, paint }: Picture, hasClear: boolean): Uint8Array {
  // A row starts with a byte for its filter.
  const stride = width + 1;
  const data = new Uint8Array(stride * height);
  const indices = new Map<string, number>(hasClear ? [["#00000000", 0]] : []);
  const painter: Painter = {
    box(x, y, boxWidth, boxHeight, colour) {
      let index = indices.get(colour);
      if (index === undefined) {
        index = indices.size % MOST_COLOURS;
        if (indices.size < MOST_COLOURS) indices.set(colour, index);
      }
      const left = Math.max(0, x);
      const length = Math.min(width, x + boxWidth) - left;
      const end = Math.min(height, y + boxHeight) * stride;
      for (let first = Math.max(0, y) * stride + 1 + left; first < end && length > 0; first += stride) {
        if (length > NARROW) data.fill(index, first, first + length);
        else for (let at = first; at < first + length; at++) data[at] = index;
      }
    },
    sprite(sprite, x, y) {
      for (const box of sprite) painter.box(x + box[0], y + box[1], box[2], box[3], box[4]);
    },
  };
  paint(painter);
  return encodePng(width, height, data, [...indices.keys()]);
}

/** `solution` is drawn as a trail, for the domains that have art of their own. */
export function renderPng(subject: Subject, solution?: string): Uint8Array {
  return rasterise(pictureOf(subject, solution), false);
}

interface TilesetOptions extends Omit<Subject, "level"> {
  /** The name of the picture's file. */
  readonly name: string;
  readonly tileSize: number;
}

const PLATFORMER: TilesetOptions = { name: TILESET.image, domain: "platformer", legend: [], tileSize: TILE };

/**
 * The picture that a Tiled map needs beside it, and the name that the map knows it by. It has each tile but the
 * first in one row: the platformer's by default, and any other domain's in the colours of its legend.
 */
export function renderTileset(options: TilesetOptions = PLATFORMER): {
  readonly name: string;
  readonly png: Uint8Array;
} {
  const { name, domain, legend, tileSize } = options;
  const sprites =
    domain === PLATFORMER.domain
      ? TILE_SPRITES
      : legend.slice(1).map(({ colour }): Sprite => [[0, 0, TILE, TILE, colour]]);
  // Edges are rounded, and not sizes, so that boxes that met still meet.
  const scale = (pixels: number): number => Math.round((pixels * tileSize) / TILE);
  const paint = (painter: Painter): void => {
    for (const [place, sprite] of sprites.entries()) {
      for (const [x, y, width, height, colour] of sprite)
        painter.box(
          place * tileSize + scale(x),
          scale(y),
          scale(x + width) - scale(x),
          scale(y + height) - scale(y),
          colour,
        );
    }
  };
  return {
    name,
    png: rasterise({ width: Math.max(1, sprites.length) * tileSize, height: tileSize, paint }, true),
  };
}
