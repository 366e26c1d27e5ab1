import type { Painter, Sprite } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { artOf } from "../art/art-of.js";
import { pictureOf } from "../art/picture.js";
import type { Picture, Subject } from "../art/subject.js";
import { encodePng } from "./png-file.js";

const MOST_COLOURS = 256;

/** For rows of up to this many pixels, a loop is faster than calling `fill`. */
const NARROW = 16;

/** Paints a picture into a PNG. A palette leaves a third of the bytes to compress, which is the slowest step. */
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

/** Draws a level as a PNG. `solution` is drawn as a trail, if the art can trace it. */
export function renderPng(subject: Subject, solution?: string): Uint8Array {
  return rasterise(pictureOf(subject, solution), false);
}

interface TilesetOptions extends Omit<Subject, "level"> {
  /** A level whose `game` chooses the sprites, if they depend on it. */
  readonly level?: Subject["level"];
  /** The name of the picture's file. */
  readonly name: string;
  readonly tileSize: number;
}

/**
 * Draws the tileset picture that goes with a map: every tile except the first, in one row. A tile without a sprite is
 * filled with its legend's colour.
 */
export function renderTileset(options: TilesetOptions): { readonly name: string; readonly png: Uint8Array } {
  const { name, legend, tileSize } = options;
  const sprites = artOf(options)
    .tileSprites.map((sprite, tile): Sprite => sprite ?? [[0, 0, TILE, TILE, legend[tile].colour]])
    .slice(1);
  // Rounding edges instead of sizes keeps neighbouring boxes touching.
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
