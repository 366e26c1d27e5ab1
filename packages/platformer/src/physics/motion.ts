// The constants of the hero's motion. Another hero's are the usual one's, stretched in space and in time.
import { perGame, type Settings, USUAL_SETTINGS } from "../settings.js";
import { TILE_PIXELS } from "../sizes.js";

export const TICKS_PER_SECOND = 24;

/** What is left of the hero's speed across after a tick. */
export const FRICTION = 0.89;

/** The top of a full jump lies this many pixels above the tallest wall that it clears. */
const CLEARANCE = 2.5;

/** In pixels and ticks. */
export interface Motion {
  readonly height: number;
  /** A tick's gain in speed while he runs. Walking gains half. */
  readonly push: number;
  /** Slower than this, he stands still. */
  readonly leastSpeed: number;
  /** For how many ticks after take-off the jump key lifts him. Each lifts him by `lift` less than the last. */
  readonly liftTicks: number;
  readonly lift: number;
  /** In the air, his speed down is multiplied by `drag` each tick and then gains `gravity`. */
  readonly drag: number;
  readonly gravity: number;
  /** His speed, the height of his jump and its time, as multiples of the usual hero's. */
  readonly scale: { readonly speed: number; readonly height: number; readonly time: number };
}

function apexOf({ jumpHeight }: Settings): number {
  return jumpHeight * TILE_PIXELS + CLEARANCE;
}

function risingTicksOf({ jumpSeconds }: Settings): number {
  return Math.round(jumpSeconds * TICKS_PER_SECOND);
}

/** Only arithmetic that every engine rounds alike, so that a browser plays as Node does. */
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
