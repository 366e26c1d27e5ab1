// What the hero can do in comfort, in whole tiles: the figures that levels are designed to.
import type { Values } from "@evolevel/contract";
import { perGame, type Settings, USUAL_SETTINGS } from "../settings.js";
import { TILE_PIXELS } from "../sizes.js";
import { FRICTION, motionOf } from "./motion.js";

/** The share of its top speed that the hero reaches without a long run-up, and the same share for falling. */
const PACE = 0.7;
const FALL_PACE = 0.65;
/** The columns that the hero gains by jumping from the edge of a tile and landing on the edge of another. */
const OVERHANG = 1;
/** How many ticks the usual hero spends at the top of a jump. */
const HANG_TICKS = 1.5;

/** Blocks hang no higher than this, and gaps grow by no more than this, however strong the hero is. */
const HIGHEST_TIER = 5;
const LARGEST_SCALE = 2;

interface Jump {
  /** For each jump height from 0 to `jumpHeight` rows, the columns that the hero covers before sinking below it. */
  readonly glides: readonly number[];
  /** How many rows the hero then falls for each further column. */
  readonly sink: number;
  /** The widest gap in flat ground that the hero can clear. */
  readonly leap: number;
}

export interface Abilities extends Jump {
  readonly jumpHeight: number;
  /** The hero's height in rows. */
  readonly rows: number;
  /** Blocks hang this many rows above a floor. The hero passes under them, and can mount them if it jumps that high. */
  readonly tier: number;
  /** Scale the width of a gap, or the height of a wall, from the usual hero's abilities to this hero's. */
  wide(columns: number): number;
  high(rows: number): number;
}

function jumpOf(settings: Settings): Jump {
  const { jumpHeight } = settings;
  const { push, liftTicks, gravity, drag, scale } = motionOf({ game: { ...settings } });
  const speed = (PACE * push) / (1 - FRICTION);
  const glides = Array.from({ length: jumpHeight + 1 }, (_, rise) => {
    const ticks = Math.sqrt(rise / jumpHeight) * (liftTicks + 1 + HANG_TICKS * scale.time);
    return Math.round(OVERHANG + (speed * ticks) / TILE_PIXELS);
  });
  const sink = Math.max(1, Math.round((FALL_PACE * gravity) / (1 - drag) / speed));
  return { glides, sink, leap: glides[jumpHeight] + Math.floor(jumpHeight / sink) - 1 };
}

const USUAL_LEAP = jumpOf(USUAL_SETTINGS).leap;

function scaledBy(factor: number): (amount: number) => number {
  const scale = Math.min(LARGEST_SCALE, factor);
  return (amount) => (amount === 0 ? 0 : Math.max(1, Math.round(amount * scale)));
}

export const abilitiesOf = perGame((settings): Abilities => {
  const { jumpHeight, heroHeight } = settings;
  const jump = jumpOf(settings);
  const rows = Math.ceil(heroHeight);
  return {
    ...jump,
    jumpHeight,
    rows,
    tier: Math.max(rows + 1, Math.min(jumpHeight, HIGHEST_TIER)),
    wide: scaledBy(jump.leap / USUAL_LEAP),
    high: scaledBy(jumpHeight / USUAL_SETTINGS.jumpHeight),
  };
});

/** Throws a RangeError for a hero who can get through no level worth making. */
export function checkHero(game: Values): void {
  if (abilitiesOf({ game }).leap >= 1) return;
  throw new RangeError(
    `a hero with a runSpeed of ${game.runSpeed} and a jumpSeconds of ${game.jumpSeconds} cannot clear a gap of one tile; raise either`,
  );
}
