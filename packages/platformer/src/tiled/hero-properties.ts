import type { Level } from "@evolevel/contract";
import { HALF_WIDTH } from "../physics/body.js";
import { WALK_SPEED } from "../physics/enemy.js";
import { motionOf, TICKS_PER_SECOND } from "../physics/motion.js";
import { settingsOf } from "../settings.js";
import { TILE_PIXELS } from "../sizes.js";

/** The top of a jump, in tiles above the tallest wall that it clears. It allows for a game's own rounding. */
const CLEARANCE = 0.25;

/** Our hero for an engine with constant gravity, in the map's pixels and in seconds. */
export function heroProperties(level: Level, tileSize: number): Record<string, number> {
  const { jumpHeight, jumpSeconds, runSpeed, heroHeight } = settingsOf(level);
  const { gravity, drag } = motionOf(level);
  const apex = jumpHeight + CLEARANCE;
  const inTiles = {
    gravityPx: (2 * apex) / jumpSeconds ** 2,
    jumpSpeedPx: (2 * apex) / jumpSeconds,
    runSpeedPx: runSpeed,
    fallSpeedPx: (gravity / (1 - drag) / TILE_PIXELS) * TICKS_PER_SECOND,
    heroWidthPx: (2 * HALF_WIDTH) / TILE_PIXELS,
    heroHeightPx: heroHeight,
    enemySpeedPx: (WALK_SPEED / TILE_PIXELS) * TICKS_PER_SECOND,
  };
  return Object.fromEntries(
    Object.entries(inTiles).map(([name, tiles]) => [name, Math.round(100 * tiles * tileSize) / 100]),
  );
}
