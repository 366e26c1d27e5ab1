// Plants and cannons. Both follow the game's tick, so a plant has no state and a shot stores only how it was fired.
import type { Point } from "@evolevel/contract";
import { TILE_PIXELS } from "../sizes.js";
import type { Stage } from "./stage.js";

/** A plant hides, rises a pixel a tick, stays out as long as it hid, and sinks. */
const PLANT_HEIGHT = 20;
const PLANT_PAUSE = 40;
export const PLANT_PERIOD: number = 2 * (PLANT_PAUSE + PLANT_HEIGHT);
/** The hero is bitten within this many pixels of a pipe's middle, so its rim is safe. */
const BITE = 8;

const FIRING_PERIOD = 100;
/** In columns: a cannon fires at a hero who is within its range, but not beside it. */
const NEAREST_TARGET = 2;
const FARTHEST_TARGET = 9;
const SHOT_SPEED = 4;

/** A cannon's shot. It flies straight, through any tile. */
export interface Shot {
  /** The tile of its cannon. */
  readonly from: Point;
  readonly heading: 1 | -1;
  readonly firedAt: number;
}

/** How many pixels every plant stands out of its pipe. */
export function plantHeightAt(tick: number): number {
  const phase = (tick % PLANT_PERIOD) - PLANT_PAUSE;
  return Math.max(0, Math.min(PLANT_HEIGHT, phase, PLANT_PERIOD - PLANT_PAUSE - phase));
}

/** The index of the first plant whose middle lies right of a pixel. A long level has too many to try them all. */
function firstPlantAfter(plants: readonly Point[], pixel: number): number {
  let low = 0;
  for (let high = plants.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (middleOf(plants[middle]) > pixel) high = middle;
    else low = middle + 1;
  }
  return low;
}

const middleOf = ({ x }: Point): number => (x + 1) * TILE_PIXELS;

/** Whether a plant is within `range` of `x`. Both are in pixels. */
export function isPlantNear({ plants }: Stage, x: number, range: number): boolean {
  const at = firstPlantAfter(plants, x - range);
  return at < plants.length && middleOf(plants[at]) < x + range;
}

export function isBitten({ plants, motion }: Stage, hero: Point, tick: number): boolean {
  const height = plantHeightAt(tick);
  if (height === 0) return false;
  for (let at = firstPlantAfter(plants, hero.x - BITE); at < plants.length; at++) {
    if (middleOf(plants[at]) - hero.x >= BITE) break;
    const above = plants[at].y * TILE_PIXELS - hero.y;
    if (above < height && above > -motion.height) return true;
  }
  return false;
}

/** The shots, with those that are fired at this tick. */
export function fire(
  { cannons }: Stage,
  shots: readonly Shot[],
  column: number,
  tick: number,
): readonly Shot[] {
  if (tick % FIRING_PERIOD !== 0) return shots;
  const fired = cannons
    .filter(({ x }) => Math.abs(x - column) >= NEAREST_TARGET && Math.abs(x - column) <= FARTHEST_TARGET)
    .map((from): Shot => ({ from, heading: from.x > column ? -1 : 1, firedAt: tick }));
  return fired.length > 0 ? [...shots, ...fired] : shots;
}

/** The position of a shot's middle and bottom, in pixels. */
export function shotAt({ from, heading, firedAt }: Shot, tick: number): Point {
  const flown = TILE_PIXELS / 2 + SHOT_SPEED * (tick - firedAt);
  return { x: (from.x + 0.5) * TILE_PIXELS + heading * flown, y: (from.y + 1) * TILE_PIXELS };
}
