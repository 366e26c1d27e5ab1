// A box that moves among solid tiles. The hero and the enemies are the same size.
import type { Point } from "@evolevel/core";
import { TILE_PIXELS } from "../sizes.js";
import type { Stage } from "./stage.js";

const HALF_WIDTH = 4;
export const BODY_HEIGHT = 12;

/** In pixels, and pixels a tick. x is its middle and y its feet. */
export interface Body {
  x: number;
  y: number;
  vx: number;
  vy: number;
  isGrounded: boolean;
}

export function bodyOn({ x, y }: Point): Body {
  return { x: (x + 0.5) * TILE_PIXELS, y: (y + 1) * TILE_PIXELS, vx: 0, vy: 0, isGrounded: false };
}

/** The first and the last row or column that a box overlaps, given its low and its high edge in pixels. */
const firstTile = (pixel: number): number => Math.floor(pixel / TILE_PIXELS);
const lastTile = (pixel: number): number => Math.ceil(pixel / TILE_PIXELS) - 1;

/** The level is open above and below, and walled at its sides. */
function isSolid({ width, height, solid }: Stage, column: number, row: number): boolean {
  return column < 0 || column >= width || (row >= 0 && row < height && solid[row * width + column] === 1);
}

/** Moves by `vx`, which is under a tile, and returns whether a wall stopped it. */
export function moveAcross(stage: Stage, body: Body): boolean {
  if (body.vx === 0) return false;
  body.x += body.vx;
  const column = body.vx > 0 ? lastTile(body.x + HALF_WIDTH) : firstTile(body.x - HALF_WIDTH);
  if (!isSolid(stage, column, firstTile(body.y - BODY_HEIGHT)) && !isSolid(stage, column, lastTile(body.y)))
    return false;
  body.x = body.vx > 0 ? column * TILE_PIXELS - HALF_WIDTH : (column + 1) * TILE_PIXELS + HALF_WIDTH;
  return true;
}

/** Moves by `vy`, and returns whether a floor or a ceiling stopped it. */
export function moveUpOrDown(stage: Stage, body: Body): boolean {
  const left = firstTile(body.x - HALF_WIDTH);
  const right = lastTile(body.x + HALF_WIDTH);
  const to = body.y + body.vy;
  body.isGrounded = false;
  if (body.vy < 0) {
    const row = firstTile(to - BODY_HEIGHT);
    const isStopped = isSolid(stage, left, row) || isSolid(stage, right, row);
    body.y = isStopped ? (row + 1) * TILE_PIXELS + BODY_HEIGHT : to;
    return isStopped;
  }
  // A fall can pass more than one row in a tick.
  for (let row = lastTile(body.y) + 1; row * TILE_PIXELS <= to; row++) {
    if (!isSolid(stage, left, row) && !isSolid(stage, right, row)) continue;
    body.y = row * TILE_PIXELS;
    body.isGrounded = true;
    return true;
  }
  body.y = to;
  return false;
}

export function hasFallenOut({ height }: Stage, { y }: Body): boolean {
  return y - BODY_HEIGHT > height * TILE_PIXELS;
}
