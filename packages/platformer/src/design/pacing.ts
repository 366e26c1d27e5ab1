import type { Level, Metrics } from "@evolevel/core";
import type { Abilities } from "../physics/abilities.js";
import { tabulate } from "../tile-table.js";
import { ENEMY, type Features, isFloor, SPIKES } from "./features.js";
import type { FreeArea } from "./free-area.js";

/** This many columns without a hazard count as a rest. */
const SHORTEST_REST = 8;
/** The width of the hardest stretch, and of the finale. */
export const WINDOW = 20;
const PACK_COLUMNS = 12;

const IS_GUARDED = tabulate(({ hasPlant, cannon }) => hasPlant || cannon === "muzzle");

// What each thing adds to the challenge of its column, for the usual hero.
const PER_ENEMY = 2;
const PER_GAP = 1;
const PER_GAP_COLUMN = 0.6;
const PER_ROW_CLIMBED = 0.25;

/**
 * Returns a function that measures how hazards and rests are spread from left to right. Kept enemies and gaps
 * are not hazards. A leap or a wall at a seam is judged whole, since the free side can make it easy.
 */
export function createPacing(
  free: FreeArea,
  hero: Abilities,
): (features: Features, level: Level, metrics: Metrics) => void {
  const perGapColumn = (PER_GAP_COLUMN * 100) / hero.wide(100);
  const perRowClimbed = (PER_ROW_CLIMBED * 100) / hero.high(100);
  const { width, height, isKept, columns } = free;
  const isGroundFree = free.freeColumnsAt(0);
  /** Whether the tile that stands on the ground is free. */
  const isSurfaceFree = free.freeColumnsAt(1);
  /** Plants and cannons count too. */
  const enemies = new Int32Array(width);
  const hasThing = new Uint8Array(width);
  const hasFreeThing = new Uint8Array(width);
  const hasSpikes = new Uint8Array(width);
  /** The height of the lowest place to land in each column, or 0. */
  const footing = new Int32Array(width);
  /** For each free column, the challenge of the free columns before it. */
  const challengeBefore = new Float64Array(columns.length + 1);

  function readColumns({ parts, things, thingCount, pile, reach }: Features, { tiles }: Level): void {
    enemies.fill(0);
    hasThing.fill(0);
    hasFreeThing.fill(0);
    hasSpikes.fill(0);
    footing.set(pile);
    for (let thing = 0; thing < thingCount; thing++) {
      const at = things[thing];
      const x = at % width;
      const y = (at - x) / width;
      hasThing[x] = 1;
      hasFreeThing[x] |= 1 - isKept[at];
      if (parts[at] === ENEMY || IS_GUARDED[tiles[at]]) enemies[x] += 1 - isKept[at];
      if (parts[at] === SPIKES && footing[x] === height - 1 - y) {
        footing[x] = 0;
        hasSpikes[x] = 1 - isKept[at];
      } else if (footing[x] === 0 && isFloor(parts[at]) && reach.isReached(x, y - 1)) footing[x] = height - y;
    }
  }

  /** A ledge that is more than a jump above the last landing is no help in a leap, even if another way leads to it. */
  function dropHighFootings({ pile }: Features): void {
    for (let x = 0, last = height; x < width; x++) {
      if (footing[x] !== pile[x] && footing[x] > last + hero.jumpHeight) footing[x] = 0;
      if (footing[x] > 0) last = footing[x];
    }
  }

  function measureStretches({ pile }: Features, metrics: Metrics): void {
    let safeStart = -1;
    let rests = 0;
    let longestLull = 0;
    let longestStrain = 0;
    let widestLeap = 0;
    for (let x = 0, calm = 0, lull = 0, leap = 0, isLeapFree = 0, strainFrom = 0; x < width; x++) {
      const isHazard = ((pile[x] === 0 || hasSpikes[x] === 1) && isGroundFree[x] === 1) || enemies[x] > 0;
      if (isHazard && (safeStart < 0 || calm >= SHORTEST_REST)) {
        if (safeStart < 0) safeStart = x;
        else rests++;
        strainFrom = x;
      }
      if (isHazard) longestStrain = Math.max(longestStrain, x - strainFrom + 1);
      calm = isHazard ? 0 : calm + 1;
      lull = pile[x] === 0 || hasThing[x] || !isSurfaceFree[x] ? 0 : lull + 1;
      leap = footing[x] ? 0 : leap + 1;
      isLeapFree = footing[x] ? 0 : isLeapFree | isGroundFree[x];
      longestLull = Math.max(longestLull, lull);
      if (isLeapFree) widestLeap = Math.max(widestLeap, leap);
    }
    metrics.safeStart = safeStart < 0 ? width : safeStart;
    metrics.restDensity = (100 * rests) / Math.max(1, columns.length);
    metrics.longestLull = longestLull;
    metrics.longestStrain = longestStrain;
    metrics.widestLeap = widestLeap;
  }

  function measureChallenge({ pile }: Features, metrics: Metrics): void {
    const count = columns.length;
    let tallestWall = 0;
    for (let x = 0, place = 0; x < width; x++) {
      let climb = x > 0 && pile[x - 1] > 0 ? Math.max(0, pile[x] - pile[x - 1]) : 0;
      if (climb > 0 && isKept[(height - pile[x]) * width + x] && !isSurfaceFree[x - 1]) climb = 0;
      tallestWall = Math.max(tallestWall, climb);
      if (place === count || columns[place] !== x) continue;
      const gap = footing[x] || !isGroundFree[x] ? 0 : perGapColumn + (footing[x - 1] ? PER_GAP : 0);
      challengeBefore[place + 1] =
        challengeBefore[place] + PER_ENEMY * enemies[x] + perRowClimbed * climb + gap;
      place++;
    }
    const total = challengeBefore[count];
    const third = Math.round(count / 3);
    const span = Math.min(WINDOW, third);
    let hardest = 0;
    const windowAt = (x: number): number => challengeBefore[x + span] - challengeBefore[x];
    for (let x = 1; x + span <= count; x++) if (windowAt(x) > windowAt(hardest)) hardest = x;
    metrics.tallestWall = tallestWall;
    metrics.challenge = (100 * total) / Math.max(1, count);
    metrics.challengeRise =
      total > 0 ? (total - challengeBefore[count - third] - challengeBefore[third]) / total : 0;
    metrics.climax = (hardest + span / 2) / Math.max(1, count);
  }

  function largestPack(): number {
    let largest = 0;
    for (let x = 0, pack = 0; x < width; x++) {
      pack += enemies[x] - (x >= PACK_COLUMNS ? enemies[x - PACK_COLUMNS] : 0);
      largest = Math.max(largest, pack);
    }
    return largest;
  }

  function measureEnds({ pile }: Features, metrics: Metrics): void {
    const isBare = (x: number): boolean => (pile[x] > 0 || !isGroundFree[x]) && !hasFreeThing[x];
    let first = 0;
    while (first < width && isBare(first)) first++;
    let last = width - 1;
    while (last >= 0 && isBare(last)) last--;
    let finale = 0;
    for (let x = Math.max(0, width - WINDOW); x < width; x++) finale = Math.max(finale, pile[x] - 1);
    metrics.clearEnds = Math.min(first, width - 1 - last);
    metrics.finaleHeight = finale;
  }

  return (features, level, metrics) => {
    readColumns(features, level);
    dropHighFootings(features);
    measureStretches(features, metrics);
    measureChallenge(features, metrics);
    measureEnds(features, metrics);
    metrics.largestPack = largestPack();
  };
}
