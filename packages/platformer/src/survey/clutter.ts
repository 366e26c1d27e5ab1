import type { Level } from "@evolevel/contract";
import type { Abilities } from "../physics/abilities.js";
import { COURSE_TILE } from "../tile-table.js";
import { BRICK, PLATFORM, SCENERY, SOLID } from "../tiles.js";
import { type Features, isFloor } from "./features.js";
import type { FreeArea } from "./free-area.js";
import {
  AIR,
  BLOCK,
  CANNON,
  COIN,
  END_MARGIN,
  ENEMY,
  FLOOR_AHEAD,
  GROUND,
  LEDGE,
  PIPE,
  SECRET,
  SPACING,
  SPIKES,
  STEP,
} from "./parts.js";

interface Scene extends Level {
  readonly parts: Uint8Array;
  /** How many rows above a floor the hero's blocks hang. */
  readonly tier: number;
}

/** Whether the thing at a tile is out of place. */
type Rule = (scene: Scene, at: number) => boolean;

const isHung = (part: number): boolean => part === LEDGE || part === BLOCK;
const isTerrain = (part: number): boolean => part === GROUND || part === STEP;
const isStanding = (part: number): boolean => part === STEP || part === PIPE || part === CANNON;

/** Whether the nearest structure to one side is close, and not more of the same. */
function isCrowded(parts: Uint8Array, at: number, side: number): boolean {
  for (let distance = 1; distance <= SPACING; distance++) {
    const other = parts[at + distance * side];
    if (!isFloor(other)) continue;
    if (other !== parts[at]) return true;
    // A jump between two ledges or two flights of steps is intended.
    return distance === 2 || (distance > 2 && other === PIPE);
  }
  return false;
}

const lacksSpacing: Rule = ({ parts }, at) => isCrowded(parts, at, 1) || isCrowded(parts, at, -1);

/** A wall between two floors needs no headroom, but it must be thin, and of their material. */
const lacksHeadroom: Rule = ({ parts, width, tier }, at) => {
  if (isHung(parts[at + width]))
    return parts[at + width] !== parts[at] || (isHung(parts[at + 1]) && isHung(parts[at + width + 1]));
  for (let below = at + width; below < at + tier * width; below += width)
    if (isFloor(parts[below]) || isStanding(parts[below - 1]) || isStanding(parts[below + 1])) return true;
  return false;
};

/** Whether a tile in mid-air is neither in a row nor in the middle of a wall. */
const isLone: Rule = ({ parts, width }, at) =>
  !(
    isHung(parts[at - 1]) ||
    isHung(parts[at + 1]) ||
    (isHung(parts[at - width]) && isHung(parts[at + width]))
  );

/** A one-way platform's scenery goes down unbroken to a floor. Only the ends of a platform may have none. */
const lacksScenery: Rule = ({ width, tiles, parts }, at) => {
  const isPlatform = (other: number): boolean => parts[other] === LEDGE && tiles[other] === PLATFORM;
  let below = at + width;
  while (tiles[below] === SCENERY && parts[below] === AIR) below += width;
  if (below > at + width) return below < tiles.length && parts[below] !== GROUND && !isPlatform(below);
  return isPlatform(at - 1) && isPlatform(at + 1);
};

const ledge: Rule = (scene, at) =>
  isLone(scene, at) ||
  lacksHeadroom(scene, at) ||
  lacksSpacing(scene, at) ||
  (scene.tiles[at] === PLATFORM && lacksScenery(scene, at));

/** A run of bricks may bridge a gap. A question block, or a brick alone, is there to be hit from a floor. */
const block: Rule = (scene, at) => {
  const needsFloor = COURSE_TILE[scene.tiles[at]] !== BRICK || isLone(scene, at);
  if (needsFloor && !isFloor(scene.parts[at + scene.tier * scene.width])) return true;
  return lacksHeadroom(scene, at) || lacksSpacing(scene, at);
};

/** Bricks may be piled up, but not among stones. */
const step: Rule = (scene, at) => {
  const { parts, tiles, width } = scene;
  const isStone = (other: number): boolean => parts[other] === STEP && COURSE_TILE[tiles[other]] === SOLID;
  const isInlaid = !isStone(at) && [at - 1, at + 1, at - width, at + width].some(isStone);
  return isInlaid || parts[at + width] >= PIPE || lacksSpacing(scene, at);
};

const pipe: Rule = (scene, at) => {
  const { parts } = scene;
  const below = at + scene.width;
  const standsWell =
    parts[below] === PIPE ||
    (isTerrain(parts[below - 1]) && isTerrain(parts[below]) && isTerrain(parts[below + 1]));
  const touchesAnother = parts[at - 1] === PIPE && parts[at + 1] === PIPE;
  return !standsWell || touchesAnother || lacksSpacing(scene, at);
};

const enemy: Rule = ({ parts, width }, at) => {
  if (isFloor(parts[at - 1]) || isFloor(parts[at + 1]) || isFloor(parts[at - width])) return true;
  for (let ahead = 0; ahead <= FLOOR_AHEAD; ahead++) {
    const floor = parts[at + width - ahead];
    if (!isFloor(floor) || floor >= PIPE || parts[at - ahead] === SPIKES) return true;
  }
  return parts[at - 1] === ENEMY && parts[at - 2] === ENEMY && parts[at - 3] === ENEMY;
};

/** Coins come in rows or rectangles, clear of all else but a ledge or blocks under them. */
const coin: Rule = ({ parts, width }, at) => {
  const below = parts[at + width];
  if (isFloor(parts[at - width]) || (below !== AIR && below !== COIN && !isHung(below))) return true;
  let hasCompany = false;
  for (let beside = at - 1; beside <= at + 1; beside += 2) {
    if (parts[beside] !== AIR && parts[beside] !== COIN) return true;
    for (let rise = -width; rise <= width; rise += 2 * width)
      if (parts[beside + rise] === COIN && parts[at + rise] !== COIN) return true;
    hasCompany ||= parts[beside] === COIN;
  }
  return !hasCompany;
};

/** Whether there is bare ground for two columns to each side of a tile that stands on it, or more of the same. */
const hasClearSides: Rule = ({ parts, width }, at) => {
  for (let beside = at - 2; beside <= at + 2; beside++)
    if (
      parts[beside + width] !== GROUND ||
      (parts[beside] !== AIR && parts[beside] !== parts[at] && parts[beside] !== ENEMY)
    )
      return false;
  return true;
};

const cannon: Rule = (scene, at) =>
  scene.parts[at - 1] === CANNON ||
  (scene.parts[at + scene.width] !== CANNON && !hasClearSides(scene, at)) ||
  lacksSpacing(scene, at);

/** Spikes need room for the jump over them. */
const spikes: Rule = (scene, at) => {
  for (let rise = 1; rise <= scene.tier; rise++)
    if (isFloor(scene.parts[at - rise * scene.width])) return true;
  return !hasClearSides(scene, at);
};

/** A hidden block near a gap or a hazard is a trap, since it stops the hero's jump over the danger. */
const secret: Rule = ({ parts, width, tier }, at) => {
  for (let beside = at - SPACING; beside <= at + SPACING; beside++) {
    if (beside !== at && parts[beside] !== AIR) return true;
    if (parts[beside + (tier - 1) * width] !== AIR || !isFloor(parts[beside + tier * width])) return true;
  }
  return false;
};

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

/** The free tiles that a designer would move: structures that crowd each other, and things in awkward places. */
export function countClutter(
  { parts, things, thingCount }: Features,
  { isKept }: FreeArea,
  { tier }: Abilities,
  { width, height, tiles }: Level,
): number {
  const scene = { width, height, tiles, parts, tier };
  let clutter = 0;
  for (let thing = 0; thing < thingCount; thing++) {
    const at = things[thing];
    const isAtEnd = at % width < END_MARGIN || at % width >= width - 1 - END_MARGIN;
    if (!isKept[at] && (isAtEnd || IS_OUT_OF_PLACE[parts[at]](scene, at))) clutter++;
  }
  return clutter;
}
