import type { Level, LevelSpec, Metrics } from "@evolevel/core";
import { START } from "../tiles.js";
import * as Count from "./counts.js";
import { createKernel } from "./kernel.js";
import type { Columns } from "./survey.js";

/**
 * The survey by the kernel, for levels that fit it and have no kept tiles. It returns nothing for a level with a
 * tile past the course's twelve. It is property-tested against the plain one.
 */
export function createFastSurvey(spec: LevelSpec): (level: Level, metrics: Metrics) => Columns | undefined {
  const { width } = spec;
  const { list, tiles, survey } = createKernel(spec);
  const columns: Columns = {
    pile: list("pile"),
    footing: list("footing"),
    floors: list("floorCounts"),
    enemies: list("enemyCounts"),
    parts: list("parts"),
    freeParts: list("parts"),
    shapes: list("shapes"),
  };
  const counts = list("counts", Count.ALL);
  const scale = 100 / width;
  return (level, metrics) => {
    tiles.set(level.tiles);
    const start = level.tiles.indexOf(START);
    if (!survey(start < 0 ? -1 : start % width, Math.floor(start / width))) return undefined;
    metrics.gapDensity = counts[Count.GAPS] * scale;
    metrics.changeDensity = counts[Count.CHANGES] * scale;
    metrics.enemyDensity = counts[Count.ENEMIES] * scale;
    metrics.pipeDensity = counts[Count.PIPES] * scale;
    metrics.questionDensity = counts[Count.PRIZES] * scale;
    metrics.brickDensity = counts[Count.BRICKS] * scale;
    metrics.coinDensity = counts[Count.COINS] * scale;
    metrics.ledgeDensity = counts[Count.LEDGES] * scale;
    metrics.stepDensity = counts[Count.STEPS] * scale;
    metrics.detourRewards = counts[Count.DETOUR_REWARDS] * scale;
    metrics.clutter = counts[Count.CLUTTER];
    metrics.unreachableRewards = counts[Count.LOST_REWARDS];
    metrics.unreachablePlatforms = counts[Count.LOST_PLATFORMS];
    metrics.playShortfall = counts[Count.SHORTFALL];
    metrics.enemyKinds = Math.sign(counts[Count.ENEMIES]);
    metrics.platformDensity = metrics.plantDensity = metrics.cannonDensity = 0;
    metrics.spikeDensity = metrics.secretDensity = 0;
    return columns;
  };
}
