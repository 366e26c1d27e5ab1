import type { FreeArea } from "../survey/free-area.js";
import type { DesignMetric } from "./design-metrics.js";
import { WINDOW } from "./pacing.js";
import type { Merit, Target } from "./targets.js";

type Rows = readonly [lowest: number, highest: number];

/** For each density, the rows that must be free to build the thing, counted up from the bottom row. */
const ROWS_NEEDED: Partial<Record<DesignMetric, Rows>> = {
  gapDensity: [0, 0],
  leapDensity: [0, 0],
  enemyDensity: [1, 1],
  pipeDensity: [1, 2],
  stepDensity: [1, 4],
  questionDensity: [4, 4],
  brickDensity: [4, 4],
  coinDensity: [4, 4],
  ledgeDensity: [0, 4],
  secretDensity: [4, 4],
  plantDensity: [1, 2],
  cannonDensity: [1, 1],
  spikeDensity: [1, 1],
};

/** Fewer columns than this cannot hold some of everything without clutter, nor a rise in challenge. */
const ROOMY = 60;
const SHORTEST_MOTIF = 12;
/** An ending is about this many rows high, and stops this many columns before the flag. */
const FINALE = 5;

function countFree(isFree: Uint8Array): number {
  return isFree.reduce((sum, bit) => sum + bit, 0);
}

/** Whether the free area can earn a merit. Variety needs the width of one motif, and the others need `ROOMY` columns. */
export function hasRoomFor(free: FreeArea, [metric]: Merit): boolean {
  return countFree(free.freeColumnsAt(1)) >= (metric === "variety" ? SHORTEST_MOTIF : ROOMY);
}

/** Returns a function that widens a target to what the free area can meet, or takes its cost away. */
export function createLoosening(free: FreeArea): (target: Target) => Target {
  const { width, densityScale } = free;
  const isEndFree = !free
    .freeColumnsAt(1, FINALE)
    .subarray(Math.max(1, width - WINDOW), -FINALE)
    .includes(0);
  const isRoomy = countFree(free.freeColumnsAt(1)) >= ROOMY;
  const isDropped: Partial<Record<DesignMetric, boolean>> = {
    challenge: !isRoomy,
    climax: !isEndFree || !isRoomy,
    challengeRise: !isRoomy,
    enemyKinds: !isRoomy,
  };
  return ([metric, min, max, cost]) => {
    if (isDropped[metric]) return [metric, min, max, 0];
    const rows = ROWS_NEEDED[metric];
    if (!rows) return [metric, min, max, cost];
    // Things come in whole numbers, so the range is rounded outward to counts.
    const room = countFree(free.freeColumnsAt(...rows));
    const fewest = Math.floor((min * room * Math.min(1, room / ROOMY)) / 100);
    return [metric, fewest * densityScale, Math.ceil(max / densityScale) * densityScale, cost];
  };
}
