import type { Metrics } from "@evolevel/contract";
import type { Abilities } from "../physics/abilities.js";
import type { FreeArea } from "../survey/free-area.js";
import { SPIKES } from "../survey/parts.js";
import type { Columns } from "../survey/survey.js";
import { createStretchMeter } from "./stretches.js";

/** This many columns without a hazard count as a rest. */
const SHORTEST_REST = 8;
/** The width of the hardest stretch, and of the finale. */
export const WINDOW = 20;
const PACK_COLUMNS = 12;

const SHORTEST_GAP = 2;
const SHORTEST_GROUND = 3;

// What each thing adds to the challenge of its column, for the usual hero.
const PER_ENEMY = 2;
const PER_GAP = 1;
const PER_GAP_COLUMN = 0.6;
const PER_ROW_CLIMBED = 0.25;

/**
 * Returns a function that measures how hazards and rests are spread from left to right. Kept enemies and gaps are not
 * hazards. A leap or a wall at a seam is measured whole, since the free side can make it easy.
 */
export function createPacing(free: FreeArea, hero: Abilities): (columns: Columns, metrics: Metrics) => void {
  const { width, height, isKept, columns: freeColumns, densityScale } = free;
  const perGapColumn = (PER_GAP_COLUMN * 100) / hero.wide(100);
  const perRowClimbed = (PER_ROW_CLIMBED * 100) / hero.high(100);
  const shortestGap = Math.min(SHORTEST_GAP, hero.wide(SHORTEST_GAP));
  const isGroundFree = free.freeColumnsAt(0);
  /** Whether the tile that stands on the ground is free. */
  const isSurfaceFree = free.freeColumnsAt(1);
  /** For each free column, the challenge of the free columns before it. */
  const challengeBefore = new Float64Array(freeColumns.length + 1);
  const measureStretches = createStretchMeter(free, challengeBefore);

  /** A ledge that is more than a jump above the last landing is no help in a leap, even if another way leads to it. */
  function measureLeaps({ pile, footing }: Columns, metrics: Metrics): void {
    let [widestLeap, leaps, slivers] = [0, 0, 0];
    for (let x = 0, last = height, leap = 0, isLeapFree = 0, from = 0; x < width; x++) {
      if (footing[x] !== pile[x] && footing[x] > last + hero.jumpHeight) footing[x] = 0;
      if (footing[x] > 0) {
        last = footing[x];
        leaps += isLeapFree;
        leap = isLeapFree = 0;
      } else {
        leap++;
        isLeapFree |= isGroundFree[x];
        if (isLeapFree && leap > widestLeap) widestLeap = leap;
      }
      if ((pile[x] === 0) === (pile[from] === 0)) continue;
      // A gap or ground that is too short has at most two columns, so checking its two ends checks all of it.
      if (from > 0 && x - from < (pile[from] === 0 ? shortestGap : SHORTEST_GROUND))
        slivers += isGroundFree[from] | isGroundFree[x - 1];
      from = x;
    }
    metrics.widestLeap = widestLeap;
    metrics.leapDensity = leaps * densityScale;
    metrics.clutter += slivers;
  }

  function measureRests({ pile, enemies, parts, freeParts }: Columns, metrics: Metrics): void {
    let [safeStart, rests, longestLull, longestStrain, largestPack] = [-1, 0, 0, 0, 0];
    for (let x = 0, calm = 0, lull = 0, strainFrom = 0, pack = 0; x < width; x++) {
      if ((pile[x] === 0 && isGroundFree[x] === 1) || enemies[x] > 0 || freeParts[x] & (1 << SPIKES)) {
        if (safeStart < 0 || calm >= SHORTEST_REST) {
          if (safeStart < 0) safeStart = x;
          else rests++;
          strainFrom = x;
        }
        if (x - strainFrom >= longestStrain) longestStrain = x - strainFrom + 1;
        calm = 0;
      } else calm++;
      lull = pile[x] === 0 || parts[x] !== 0 || !isSurfaceFree[x] ? 0 : lull + 1;
      if (lull > longestLull) longestLull = lull;
      pack += enemies[x] - (x >= PACK_COLUMNS ? enemies[x - PACK_COLUMNS] : 0);
      if (pack > largestPack) largestPack = pack;
    }
    metrics.safeStart = safeStart < 0 ? width : safeStart;
    metrics.restDensity = rests * densityScale;
    metrics.longestLull = longestLull;
    metrics.longestStrain = longestStrain;
    metrics.largestPack = largestPack;
  }

  function measureChallenge({ pile, footing, enemies }: Columns, metrics: Metrics): void {
    const count = freeColumns.length;
    let tallestWall = 0;
    let total = 0;
    for (let x = 0, place = 0; x < width; x++) {
      let climb = x > 0 && pile[x - 1] > 0 && pile[x] > pile[x - 1] ? pile[x] - pile[x - 1] : 0;
      if (climb > 0 && isKept[(height - pile[x]) * width + x] && !isSurfaceFree[x - 1]) climb = 0;
      if (climb > tallestWall) tallestWall = climb;
      if (place === count || freeColumns[place] !== x) continue;
      total += PER_ENEMY * enemies[x] + perRowClimbed * climb;
      if (footing[x] === 0 && isGroundFree[x])
        total += perGapColumn + (x > 0 && footing[x - 1] > 0 ? PER_GAP : 0);
      challengeBefore[++place] = total;
    }
    const third = Math.round(count / 3);
    const span = Math.min(WINDOW, third);
    let hardest = 0;
    for (let x = 1, most = challengeBefore[span]; x + span <= count; x++) {
      if (challengeBefore[x + span] - challengeBefore[x] <= most) continue;
      most = challengeBefore[x + span] - challengeBefore[x];
      hardest = x;
    }
    metrics.tallestWall = tallestWall;
    metrics.challenge = total * densityScale;
    metrics.challengeRise =
      total > 0 ? (total - challengeBefore[count - third] - challengeBefore[third]) / total : 0;
    metrics.climax = (hardest + span / 2) / Math.max(1, count);
  }

  function measureEnds({ pile, freeParts }: Columns, metrics: Metrics): void {
    const isBare = (x: number): boolean => (pile[x] > 0 || !isGroundFree[x]) && freeParts[x] === 0;
    let first = 0;
    while (first < width && isBare(first)) first++;
    let last = width - 1;
    while (last >= 0 && isBare(last)) last--;
    let finale = 0;
    for (let x = Math.max(0, width - WINDOW); x < width; x++) finale = Math.max(finale, pile[x] - 1);
    metrics.clearEnds = Math.min(first, width - 1 - last);
    metrics.finaleHeight = finale;
  }

  return (columns, metrics) => {
    measureLeaps(columns, metrics);
    measureRests(columns, metrics);
    measureChallenge(columns, metrics);
    measureEnds(columns, metrics);
    measureStretches(columns, metrics);
  };
}
