// The constants of the hero's motion. A custom hero gets the usual hero's constants, scaled in space and in time.
import { perGame, type Settings, USUAL_SETTINGS } from "../settings.js";
import { TILE_PIXELS } from "../sizes.js";

export const TICKS_PER_SECOND = 24;

/** The share of the hero's horizontal speed that is left after a tick. */
export const FRICTION = 0.89;

/** The top of a full jump lies this many pixels above the tallest wall that it clears. */
const CLEARANCE = 2.5;

/** In pixels and ticks. */
export interface Motion {
  readonly height: number;
  /** The gain in speed per tick while running. Walking gains half. */
  readonly push: number;
  /** Below this speed, the hero stands still. */
  readonly leastSpeed: number;
  /** For how many ticks after take-off the jump key lifts the hero. Each tick lifts it by `lift` less than the last. */
  readonly liftTicks: number;
  readonly lift: number;
  /** In the air, the downward speed is multiplied by `drag` each tick and then gains `gravity`. */
  readonly drag: number;
  readonly gravity: number;
  /** The hero's speed, jump height and jump time, as multiples of the usual hero's. */
  readonly scale: { readonly speed: number; readonly height: number; readonly time: number };
}

function apexOf({ jumpHeight }: Settings): number {
  return jumpHeight * TILE_PIXELS + CLEARANCE;
}

function risingTicksOf({ jumpSeconds }: Settings): number {
  return Math.round(jumpSeconds * TICKS_PER_SECOND);
}

/** Uses only arithmetic that every JavaScript engine rounds alike, so that a browser plays exactly as Node does. */
export const motionOf = perGame((settings): Motion => {
  const speed = settings.runSpeed / USUAL_SETTINGS.runSpeed;
  const height = apexOf(settings) / apexOf(USUAL_SETTINGS);
  const time = risingTicksOf(settings) / risingTicksOf(USUAL_SETTINGS);
  const liftTicks = risingTicksOf(settings) - 1;
  return {
    height: settings.heroHeight * TILE_PIXELS,
    push: 1.2 * speed,
    leastSpeed: 0.5 * speed,
    liftTicks,
    lift: apexOf(settings) / (liftTicks + (liftTicks * (liftTicks + 1)) / 2),
    drag: 1 - 0.15 / time,
    gravity: (3 * height) / (time * time),
    scale: { speed, height, time },
  };
});
