import type { Metrics, Size } from "@evolevel/core";
import { type Anatomy, FOE, isFloor } from "./anatomy.js";

/** Columns without a gap or an enemy that let a player breathe. */
const SHORTEST_REST = 8;
/** How many columns make a scene, for finding the hardest. */
const SCENE = 20;
const PACK_COLUMNS = 12;

// What each thing adds to the challenge of its column.
const PER_ENEMY = 2;
const PER_GAP = 1;
const PER_GAP_COLUMN = 0.6;
const PER_ROW_CLIMBED = 0.25;

/** Returns a function that measures how a level unfolds from left to right. */
export function createPacing({ width }: Size): (anatomy: Anatomy, metrics: Metrics) => void {
  const enemies = new Int32Array(width);
  const isFurnished = new Uint8Array(width);
  const hasFooting = new Uint8Array(width);
  /** The challenge of all columns before each. */
  const challengeBefore = new Float64Array(width + 1);

  function readColumns(anatomy: Anatomy): void {
    const { parts, things, thingCount, pile } = anatomy;
    enemies.fill(0);
    isFurnished.fill(0);
    for (let x = 0; x < width; x++) hasFooting[x] = Number(pile[x] > 0);
    for (let thing = 0; thing < thingCount; thing++) {
      const at = things[thing];
      const x = at % width;
      isFurnished[x] = 1;
      if (parts[at] === FOE) enemies[x]++;
      else if (!hasFooting[x] && isFloor(parts[at]))
        hasFooting[x] = Number(anatomy.isReached(x, (at - x) / width - 1));
    }
  }

  function measureStretches({ pile }: Anatomy, metrics: Metrics): void {
    let safeStart = -1;
    let rests = 0;
    let longestLull = 0;
    let longestStrain = 0;
    let widestLeap = 0;
    for (let x = 0, calm = 0, lull = 0, leap = 0, strainFrom = 0; x < width; x++) {
      const isHazard = pile[x] === 0 || enemies[x] > 0;
      if (isHazard && (safeStart < 0 || calm >= SHORTEST_REST)) {
        if (safeStart < 0) safeStart = x;
        else rests++;
        strainFrom = x;
      }
      if (isHazard) longestStrain = Math.max(longestStrain, x - strainFrom + 1);
      calm = isHazard ? 0 : calm + 1;
      lull = isHazard || isFurnished[x] ? 0 : lull + 1;
      leap = hasFooting[x] ? 0 : leap + 1;
      longestLull = Math.max(longestLull, lull);
      widestLeap = Math.max(widestLeap, leap);
    }
    metrics.safeStart = safeStart < 0 ? width : safeStart;
    metrics.restDensity = (100 * rests) / width;
    metrics.longestLull = longestLull;
    metrics.longestStrain = longestStrain;
    metrics.widestLeap = widestLeap;
  }

  function measureChallenge({ pile }: Anatomy, metrics: Metrics): void {
    let tallestWall = 0;
    for (let x = 0; x < width; x++) {
      const climb = x > 0 && pile[x - 1] > 0 ? Math.max(0, pile[x] - pile[x - 1]) : 0;
      const gap = hasFooting[x] ? 0 : PER_GAP_COLUMN + (hasFooting[x - 1] ? PER_GAP : 0);
      tallestWall = Math.max(tallestWall, climb);
      challengeBefore[x + 1] = challengeBefore[x] + PER_ENEMY * enemies[x] + PER_ROW_CLIMBED * climb + gap;
    }
    const total = challengeBefore[width];
    const third = Math.round(width / 3);
    const scene = Math.min(SCENE, third);
    let hardest = 0;
    const sceneAt = (x: number): number => challengeBefore[x + scene] - challengeBefore[x];
    for (let x = 1; x + scene <= width; x++) if (sceneAt(x) > sceneAt(hardest)) hardest = x;
    metrics.tallestWall = tallestWall;
    metrics.challenge = (100 * total) / width;
    metrics.challengeRise =
      total > 0 ? (total - challengeBefore[width - third] - challengeBefore[third]) / total : 0;
    metrics.climax = (hardest + scene / 2) / width;
  }

  function largestPack(): number {
    let largest = 0;
    for (let x = 0, pack = 0; x < width; x++) {
      pack += enemies[x] - (x >= PACK_COLUMNS ? enemies[x - PACK_COLUMNS] : 0);
      largest = Math.max(largest, pack);
    }
    return largest;
  }

  function measureEnds({ pile }: Anatomy, metrics: Metrics): void {
    const isBare = (x: number): boolean => pile[x] === 1 && !isFurnished[x];
    let first = 0;
    while (first < width && isBare(first)) first++;
    let last = width - 1;
    while (last >= 0 && isBare(last)) last--;
    let finale = 0;
    for (let x = Math.max(0, width - SCENE); x < width; x++) finale = Math.max(finale, pile[x] - 1);
    metrics.clearEnds = Math.min(first, width - 1 - last);
    metrics.finaleHeight = finale;
  }

  return (anatomy, metrics) => {
    readColumns(anatomy);
    measureStretches(anatomy, metrics);
    measureChallenge(anatomy, metrics);
    measureEnds(anatomy, metrics);
    metrics.largestPack = largestPack();
  };
}
