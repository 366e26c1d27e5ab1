// A box that moves among the tiles. All bodies are as wide as each other.
import type { Point } from "@evolevel/contract";
import { TILE_PIXELS } from "../sizes.js";
import { FLOOR, HIDDEN, HURTS, type Stage, WALL } from "./stage.js";

export const HALF_WIDTH = 4;
/** Spikes fill this many pixels at the bottom of their tile. */
const SPIKE_HEIGHT = 8;

/**
 * Units are pixels and pixels per tick. `x` is the body's middle and `y` its feet. The fields begin as NaN so that V8
 * stores doubles from the start. Otherwise it discards the compiled physics when an integer becomes a fraction.
 */
export class Body {
  x: number = Number.NaN;
  y: number = Number.NaN;
  vx: number = Number.NaN;
  vy: number = Number.NaN;
  isGrounded = false;
  // Only the hero uses the fields below, but one object shape for all bodies keeps the code fast.
  /** For how many more ticks the jump key lifts the hero. */
  lift = 0;
  /** Whether the hero is standing, and the jump key has been released. */
  canJump = false;
  /** Whether the hero's head hit a block in the last tick. */
  hasBumped = false;
  /** The hidden blocks that the hero has hit, by their index among the tiles. */
  revealed: readonly number[] | undefined = undefined;
}

export function bodyOn({ x, y }: Point, vx = 0): Body {
  const body = new Body();
  body.x = (x + 0.5) * TILE_PIXELS;
  body.y = (y + 1) * TILE_PIXELS;
  body.vx = vx;
  body.vy = 0;
  return body;
}

/** Copies field by field, because a search copies often and an object spread is several times slower. */
export function copyBody<Kind extends Body>(from: Readonly<Kind>): Kind {
  const body = new Body();
  body.x = from.x;
  body.y = from.y;
  body.vx = from.vx;
  body.vy = from.vy;
  body.isGrounded = from.isGrounded;
  body.lift = from.lift;
  body.canJump = from.canJump;
  body.hasBumped = from.hasBumped;
  body.revealed = from.revealed;
  return body as Kind;
}

/** The first and the last row or column that a box overlaps, given its low and its high edge in pixels. */
const firstTile = (pixel: number): number => Math.floor(pixel / TILE_PIXELS);
const lastTile = (pixel: number): number => Math.ceil(pixel / TILE_PIXELS) - 1;

/** What a tile does to a body. The level is open above and below, and walled at its sides. */
function effectAt({ width, height, effects }: Stage, body: Body, column: number, row: number): number {
  if (column < 0 || column >= width) return WALL | FLOOR;
  if (row < 0 || row >= height) return 0;
  const at = row * width + column;
  return effects[at] === HIDDEN && body.revealed?.includes(at) ? WALL | FLOOR : effects[at];
}

/** Moves a body by `vx`, which is less than a tile, and returns whether a wall stopped it. */
export function moveAcross(stage: Stage, body: Body, height: number): boolean {
  if (body.vx === 0) return false;
  body.x += body.vx;
  const column = body.vx > 0 ? lastTile(body.x + HALF_WIDTH) : firstTile(body.x - HALF_WIDTH);
  for (let row = firstTile(body.y - height), feet = lastTile(body.y); row <= feet; row++) {
    if (!(effectAt(stage, body, column, row) & WALL)) continue;
    body.x = body.vx > 0 ? column * TILE_PIXELS - HALF_WIDTH : (column + 1) * TILE_PIXELS + HALF_WIDTH;
    return true;
  }
  return false;
}

/** Whether a row stops a head that comes up into it. A hidden block does, and is revealed. */
function hitsCeiling(stage: Stage, body: Body, row: number): boolean {
  let isStopped = false;
  for (let column = firstTile(body.x - HALF_WIDTH); column <= lastTile(body.x + HALF_WIDTH); column++) {
    const effect = effectAt(stage, body, column, row);
    if (effect & WALL) isStopped = true;
    if (effect !== HIDDEN || !body.revealed) continue;
    body.revealed = [...body.revealed, row * stage.width + column];
    isStopped = true;
  }
  return isStopped;
}

/** Moves a body by `vy`, and returns whether a floor or a ceiling stopped it. Only newly entered rows are checked. */
export function moveUpOrDown(stage: Stage, body: Body, height: number): boolean {
  const to = body.y + body.vy;
  body.isGrounded = false;
  if (body.vy < 0) {
    for (let row = firstTile(body.y - height) - 1; row >= firstTile(to - height); row--) {
      if (!hitsCeiling(stage, body, row)) continue;
      body.y = (row + 1) * TILE_PIXELS + height;
      return true;
    }
  } else {
    const left = firstTile(body.x - HALF_WIDTH);
    const right = lastTile(body.x + HALF_WIDTH);
    for (let row = lastTile(body.y) + 1; row * TILE_PIXELS <= to; row++) {
      if (!((effectAt(stage, body, left, row) | effectAt(stage, body, right, row)) & FLOOR)) continue;
      body.y = row * TILE_PIXELS;
      body.isGrounded = true;
      return true;
    }
  }
  body.y = to;
  return false;
}

/** Whether a body that stands would have nothing under its leading side after its next step. */
export function isAtEdge(stage: Stage, body: Body): boolean {
  const column = firstTile(body.x + body.vx + Math.sign(body.vx) * HALF_WIDTH);
  return !(effectAt(stage, body, column, firstTile(body.y)) & FLOOR);
}

export function touchesSpikes(stage: Stage, body: Body, height: number): boolean {
  const left = firstTile(body.x - HALF_WIDTH);
  const right = lastTile(body.x + HALF_WIDTH);
  const lowest = lastTile(body.y - (TILE_PIXELS - SPIKE_HEIGHT));
  for (let row = firstTile(body.y - height); row <= lowest; row++)
    if ((effectAt(stage, body, left, row) | effectAt(stage, body, right, row)) & HURTS) return true;
  return false;
}

export function hasFallenOut(stage: Stage, { y }: Body, height: number): boolean {
  return y - height > stage.height * TILE_PIXELS;
}
