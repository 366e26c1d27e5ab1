import type { Level } from "@evolevel/core";
import type { Abilities } from "../physics/abilities.js";
import { PLATFORM, SCENERY } from "../tiles.js";
import {
  AIR,
  BLOCK,
  CANNON,
  COIN,
  ENEMY,
  type Features,
  GROUND,
  isFloor,
  LEDGE,
  PIPE,
  SECRET,
  SPIKES,
  STEP,
} from "./features.js";
import type { FreeArea } from "./free-area.js";

/** Two structures nearer than this in a row look like one jumble. */
const SPACING = 3;
/** Floor that an enemy needs ahead of it, or it falls off before anyone meets it. */
const FLOOR_AHEAD = 3;
const SHORTEST_GAP = 2;
const SHORTEST_GROUND = 3;

/** `tier` is how many rows above a floor the hero's blocks hang. */
type Rule = (parts: Uint8Array, at: number, width: number, tier: number) => boolean;

/** Whether the nearest structure to one side is close, and not more of the same. */
function isCrowded(parts: Uint8Array, at: number, side: number, width: number): boolean {
  const reach = Math.min(SPACING, side < 0 ? at % width : width - 1 - (at % width));
  for (let distance = 1; distance <= reach; distance++) {
    const other = parts[at + distance * side];
    if (!isFloor(other)) continue;
    if (other !== parts[at]) return true;
    // A jump between two ledges or two flights of steps is intended.
    return distance === 2 || (distance > 2 && other === PIPE);
  }
  return false;
}

const lacksSpacing = (parts: Uint8Array, at: number, width: number): boolean =>
  isCrowded(parts, at, 1, width) || isCrowded(parts, at, -1, width);

const lacksHeadroom: Rule = (parts, at, width, tier) => {
  for (let below = at + width; below < at + tier * width; below += width) {
    if (isFloor(parts[below])) return true;
    for (let side = -1; side <= 1; side += 2)
      if (parts[below + side] > GROUND && parts[below + side] < ENEMY) return true;
  }
  return false;
};

const enemy: Rule = (parts, at, width) => {
  if (isFloor(parts[at - 1]) || isFloor(parts[at + 1]) || isFloor(parts[at - width])) return true;
  for (let ahead = 0; ahead <= FLOOR_AHEAD; ahead++) {
    const floor = parts[at + width - ahead];
    if (!isFloor(floor) || floor === STEP || floor >= PIPE || parts[at - ahead] === SPIKES) return true;
  }
  return parts[at - 1] === ENEMY && parts[at - 2] === ENEMY && parts[at - 3] === ENEMY;
};

const coin: Rule = (parts, at, width) => {
  for (let side = -1; side <= 1; side++) {
    const beside = parts[at + side];
    if ((beside !== COIN && beside !== AIR) || parts[at + side - width] > AIR) return true;
    const below = parts[at + side + width];
    if (below !== AIR && below !== LEDGE && below !== BLOCK) return true;
  }
  return false;
};

const pipe: Rule = (parts, at, width) => {
  const below = at + width;
  const standsWell =
    parts[below] === PIPE ||
    (parts[below - 1] === GROUND && parts[below] === GROUND && parts[below + 1] === GROUND);
  const touchesAnother = parts[at - 1] === PIPE && parts[at + 1] === PIPE;
  return !standsWell || touchesAnother || lacksSpacing(parts, at, width);
};

const step: Rule = (parts, at, width) => {
  const leftOf = parts[at - width - 1] === STEP || parts[at - width - 2] === STEP;
  const isInNotch =
    parts[at - width] === AIR && leftOf && (parts[at - width + 1] === STEP || parts[at - width + 2] === STEP);
  return isInNotch || parts[at + width] > STEP || lacksSpacing(parts, at, width);
};

const ledge: Rule = (parts, at, width, tier) =>
  (parts[at - 1] !== LEDGE && parts[at + 1] !== LEDGE) ||
  lacksHeadroom(parts, at, width, tier) ||
  lacksSpacing(parts, at, width);

const block: Rule = (parts, at, width, tier) => {
  const floor = at + tier * width;
  const hangsOverFloor = isFloor(parts[floor]) || parts[floor - 2] === BLOCK || parts[floor + 2] === BLOCK;
  return !hangsOverFloor || lacksHeadroom(parts, at, width, tier) || lacksSpacing(parts, at, width);
};

/** Whether there is bare ground for two columns to each side of a tile that stands on it, or more of the same. */
function hasClearSides(parts: Uint8Array, at: number, width: number): boolean {
  for (let beside = at - 2; beside <= at + 2; beside++)
    if (parts[beside + width] !== GROUND || (parts[beside] !== AIR && parts[beside] !== parts[at]))
      return false;
  return true;
}

const cannon: Rule = (parts, at, width) =>
  parts[at - 1] === CANNON ||
  (parts[at + width] !== CANNON && !hasClearSides(parts, at, width)) ||
  lacksSpacing(parts, at, width);

/** Spikes need room for the jump over them. */
const spikes: Rule = (parts, at, width, tier) => {
  for (let rise = 1; rise <= tier; rise++) if (isFloor(parts[at - rise * width])) return true;
  return !hasClearSides(parts, at, width);
};

/** A hidden block near a gap or a hazard is a trap, since it stops the jump over that. */
const secret: Rule = (parts, at, width, tier) => {
  for (let beside = at - SPACING; beside <= at + SPACING; beside++) {
    if (beside !== at && parts[beside] !== AIR) return true;
    if (parts[beside + (tier - 1) * width] !== AIR || !isFloor(parts[beside + tier * width])) return true;
  }
  return false;
};

/** A one-way platform's scenery goes down unbroken to a floor. Only the ends of a platform may have none. */
function lacksScenery({ width, tiles }: Level, parts: Uint8Array, at: number): boolean {
  let below = at + width;
  while (tiles[below] === SCENERY) below += width;
  if (below > at + width) return below < tiles.length && parts[below] !== GROUND && tiles[below] !== PLATFORM;
  return tiles[at - 1] === PLATFORM && tiles[at + 1] === PLATFORM;
}

const IS_OUT_OF_PLACE: Readonly<Record<number, Rule>> = {
  [STEP]: step,
  [LEDGE]: ledge,
  [BLOCK]: block,
  [PIPE]: pipe,
  [ENEMY]: enemy,
  [COIN]: coin,
  [CANNON]: cannon,
  [SPIKES]: spikes,
  [SECRET]: secret,
};

/**
 * The free tiles that a designer would move: structures that crowd each other, and things in awkward places.
 */
export function countClutter(
  { width, parts, things, thingCount, pile }: Features,
  { isKept }: FreeArea,
  { tier, wide }: Abilities,
  level: Level,
): number {
  const bottom = parts.length - width;
  const shortestGap = Math.min(SHORTEST_GAP, wide(SHORTEST_GAP));
  let clutter = 0;
  for (let thing = 0; thing < thingCount; thing++) {
    const at = things[thing];
    if (isKept[at]) continue;
    if (IS_OUT_OF_PLACE[parts[at]](parts, at, width, tier)) clutter++;
    else if (level.tiles[at] === PLATFORM && lacksScenery(level, parts, at)) clutter++;
  }
  // Gaps and stretches of ground that are too short.
  for (let x = 1, from = 0; x < width; x++) {
    if ((pile[x] === 0) === (pile[from] === 0)) continue;
    const isShort = from > 0 && x - from < (pile[from] === 0 ? shortestGap : SHORTEST_GROUND);
    // A short stretch has at most two columns, so its ends are all of it.
    if (isShort && !(isKept[bottom + from] && isKept[bottom + x - 1])) clutter++;
    from = x;
  }
  return clutter;
}
