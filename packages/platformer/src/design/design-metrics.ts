import type { Kept, Meter, Size } from "@evolevel/core";
import { withPins } from "../seams/pins.js";
import { countClutter } from "./clutter.js";
import { measureContents } from "./contents.js";
import { Features } from "./features.js";
import { FreeArea } from "./free-area.js";
import { findKeptObstacles } from "./kept-obstacles.js";
import { createPacing } from "./pacing.js";

/** These see a level as it is played: pipes are two tiles wide, and power-up blocks are solid. */
export const DESIGN_METRICS = {
  gapDensity: "gaps in the ground per 100 columns",
  enemyDensity: "enemies per 100 columns",
  pipeDensity: "pipes per 100 columns",
  questionDensity: "coin and power-up blocks per 100 columns",
  brickDensity: "bricks per 100 columns",
  coinDensity: "coins per 100 columns",
  ledgeDensity: "solid tiles in mid-air per 100 columns",
  stepDensity: "solid tiles piled on the ground per 100 columns",
  changeDensity: "tiles that differ from their left neighbour per 100 columns",
  clutter: "tiles that crowd another structure, lack headroom or are otherwise out of place",
  unreachableRewards: "coins and question blocks that the hero cannot get to",
  unreachablePlatforms: "tiles in mid-air that the hero cannot get onto",
  playShortfall: "how many columns short of the goal the classic search ends, on the level as played",
  widestLeap: "the most columns in a row with nothing to land on",
  tallestWall: "the highest rise from one column to the next",
  largestPack: "the most enemies within 12 columns",
  safeStart: "columns before the first gap or enemy",
  clearEnds: "columns of bare ground at the start or before the flag, whichever is less",
  restDensity: "stretches of 8 columns or more between hazards, per 100 columns",
  longestStrain: "the most columns of hazards without such a rest",
  longestLull: "the most columns in a row of bare ground",
  challenge: "per 100 columns: 2 an enemy, 1 a leap and 0.6 for each column of it, 0.25 a row climbed",
  challengeRise: "the last third's share of the challenge, less the first third's",
  climax: "where the hardest 20 columns lie, from 0 at the start to 1 at the flag",
  finaleHeight: "the highest pile in the last 20 columns",
} as const;

export type DesignMetric = keyof typeof DESIGN_METRICS;

/** With `kept`, only the free tiles are judged, and densities are per 100 free columns. */
export function createDesignMeter(size: Size, kept?: Kept): Meter<DesignMetric> {
  const fixed = kept && withPins(kept);
  const free = new FreeArea(size, fixed);
  const features = new Features(size, fixed && findKeptObstacles(fixed));
  const measurePacing = createPacing(free);
  return (level, metrics) => {
    features.read(level);
    measureContents(features, free, level, metrics);
    measurePacing(features, metrics);
    metrics.clutter = countClutter(features, free);
    metrics.playShortfall = features.shortfall();
  };
}
