// A tile holds one thing, so the scenery behind a coin or an enemy is inferred from its neighbours.
import type { Level, Sprite } from "@evolevel/contract";
import { isRightOfPipe, Tile } from "../physics/physics.js";
import { endsWhere, SCENERY } from "./sprites/platforms.js";

/** How many things in a line are skipped to find the scenery. A thing is a tile such as a coin, a block or an enemy. */
const REACH = 12;
const NOT_THINGS: readonly number[] = [Tile.EMPTY, Tile.SOLID, Tile.PLATFORM, Tile.SCENERY];

/** Outside the level is solid, so that scenery has no edge there. */
function tileAt({ width, height, tiles }: Level, x: number, y: number): number {
  return x < 0 || y < 0 || x >= width || y >= height ? Tile.SOLID : tiles[y * width + x];
}

function isThing(level: Level, x: number, y: number): boolean {
  const tile = tileAt(level, x, y);
  return tile === Tile.EMPTY ? isRightOfPipe(level, y * level.width + x) : !NOT_THINGS.includes(tile);
}

/** The first tile in a direction that is not a thing. */
function beyond(level: Level, x: number, y: number, across: number, down: number): number {
  let step = 1;
  while (step < REACH && isThing(level, x + step * across, y + step * down)) step++;
  return tileAt(level, x + step * across, y + step * down);
}

function hasScenery(level: Level, x: number, y: number): boolean {
  const tile = tileAt(level, x, y);
  if (tile === Tile.SCENERY) return true;
  if (tile === Tile.PLATFORM) {
    // A plank is thin, so the scenery that holds it up must reach into the plank's tile.
    const below = tileAt(level, x, y + 1);
    return below === Tile.PLATFORM
      ? beyond(level, x, y, 0, -1) === Tile.SCENERY
      : hasScenery(level, x, y + 1);
  }
  if (!isThing(level, x, y)) return false;
  const above = beyond(level, x, y, 0, -1);
  if (above === Tile.SCENERY) return true;
  const below = beyond(level, x, y, 0, 1);
  if (below === Tile.EMPTY) return false;
  const sides = [-1, 1].filter((across) => beyond(level, x, y, across, 0) === Tile.SCENERY).length;
  return above === Tile.PLATFORM
    ? below === Tile.SCENERY || sides > 0
    : below === Tile.SCENERY && sides === 2;
}

/** The scenery at a tile, if there is any, with edges where it ends. */
export function sceneryAt(level: Level, at: number, byEnds: readonly Sprite[] = SCENERY): Sprite | undefined {
  const [x, y] = [at % level.width, Math.floor(at / level.width)];
  if (!hasScenery(level, x, y)) return undefined;
  const endsAt = (across: number, down: number): boolean =>
    tileAt(level, x + across, y + down) !== Tile.SOLID && !hasScenery(level, x + across, y + down);
  return byEnds[endsWhere(endsAt)];
}
