import type { Kept, LevelSpec, Meter } from "@evolevel/contract";
import { kindOf, LEVEL_KINDS } from "../level-kind.js";
import { abilitiesOf } from "../physics/abilities.js";
import { withPins } from "../seams/pins.js";
import { createFastSurvey } from "../survey/fast-survey.js";
import { FreeArea } from "../survey/free-area.js";
import { TALLEST_FOR_BITS } from "../survey/kernel.js";
import { createPlainSurvey } from "../survey/plain-survey.js";
import { createPacing } from "./pacing.js";

/** These metrics see a level as played: by its game's hero, with pipes two tiles wide and power-up blocks solid. */
export const DESIGN_METRICS = {
  gapDensity: "gaps in the ground per 100 columns",
  enemyDensity: "enemies per 100 columns",
  pipeDensity: "pipes per 100 columns",
  questionDensity: "coin and power-up blocks per 100 columns",
  brickDensity: "bricks per 100 columns",
  coinDensity: "coins per 100 columns",
  ledgeDensity: "solid tiles in mid-air, and one-way platforms, per 100 columns",
  stepDensity: "solid tiles piled on the ground per 100 columns",
  platformDensity: "tiles of one-way platforms per 100 columns",
  plantDensity: "biting plants per 100 columns",
  cannonDensity: "cannons per 100 columns",
  spikeDensity: "tiles of spikes per 100 columns",
  secretDensity: "hidden blocks per 100 columns",
  enemyKinds: "how many kinds of enemy walk or hop in it",
  changeDensity: "tiles that differ from their left neighbour per 100 columns",
  clutter: "tiles that crowd another structure, lack headroom or are otherwise out of place",
  unreachableRewards: "coins, question blocks and hidden blocks that the hero cannot get to",
  unreachablePlatforms: "tiles in mid-air that the hero cannot get onto",
  playShortfall: "how many columns short of the goal a rough model of the hero's jumps ends",
  widestLeap: "the most columns in a row with nothing to land on that is within a jump of the last landing",
  tallestWall: "the highest rise from one column to the next",
  largestPack: "the most enemies, plants and cannons within 12 columns",
  safeStart: "columns before the first hazard",
  clearEnds: "columns of bare ground at the start or before the flag, whichever is less",
  restDensity: "stretches of 8 columns or more between hazards, per 100 columns",
  longestStrain: "the most columns of hazards without such a rest",
  longestLull: "the most columns in a row of bare ground",
  challenge:
    "per 100 columns: 2 an enemy, 1 a leap and 0.6 for each column of it, 0.25 a row climbed, for the usual hero",
  challengeRise: "the last third's share of the challenge, less the first third's",
  climax: "where the hardest 20 columns lie, from 0 at the start to 1 at the flag",
  finaleHeight: "the highest pile in the last 20 columns",
  levelKind: "0 for open ground, 1 for treetops, 2 for a cave and 3 for a castle",
  leapDensity: "leaps over gaps or spikes per 100 columns",
  variety: "different changes from one column to the next per 100 columns, counted anew in each 200",
  upperRoute: "the percentage of columns on a stretch of 12 or more with two floors to choose from",
  detourRewards: "coins and question blocks above a second floor per 100 columns",
  development: "from 0 to 1, how far two motifs return, and end up combined with more than they began with",
  rhythm: "from -1 to 1, how closely the challenge of each 20 columns follows a rise in waves",
} as const;

export type DesignMetric = keyof typeof DESIGN_METRICS;

/** With `kept`, only the free tiles are measured, and densities are per 100 free columns. */
export function createDesignMeter(spec: LevelSpec, kept?: Kept): Meter<DesignMetric> {
  const fixed = kept && withPins(kept);
  const survey =
    kept || spec.height > TALLEST_FOR_BITS ? createPlainSurvey(spec, fixed) : createFastSurvey(spec);
  const measurePacing = createPacing(new FreeArea(spec, fixed), abilitiesOf(spec));
  return (level, metrics) => {
    measurePacing(survey(level, metrics), metrics);
    metrics.levelKind = LEVEL_KINDS.indexOf(kindOf(level));
  };
}
