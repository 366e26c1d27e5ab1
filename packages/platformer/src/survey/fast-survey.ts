import type { LevelSpec } from "@evolevel/contract";
import { isBlock } from "../tile-roles.js";
import { COURSE_TILE, tabulate } from "../tile-table.js";
import * as Tile from "../tiles.js";
import * as Count from "./counts.js";
import { createKernel } from "./kernel.js";
import * as Sort from "./sorts.js";
import type { Columns, Survey } from "./survey.js";

const BLOCK_SORTS: Readonly<Record<number, number>> = {
  [Tile.SOLID]: Sort.SOLID,
  [Tile.BRICK]: Sort.BRICK,
  [Tile.COIN_BLOCK]: Sort.COIN_BLOCK,
  [Tile.POWER_BLOCK]: Sort.POWER_BLOCK,
};

const SORTS = tabulate(({ stops, pipe, cannon, hasPlant, enemy, hurts, gives }, tile) => {
  if (isBlock(tile)) return BLOCK_SORTS[COURSE_TILE[tile]];
  if (pipe) return hasPlant ? Sort.PLANT : pipe === "top" ? Sort.PIPE_TOP : Sort.PIPE_SHAFT;
  if (cannon) return cannon === "muzzle" ? Sort.MUZZLE : Sort.CANNON_BASE;
  if (stops) return stops === "falling" ? Sort.PLATFORM : Sort.SECRET;
  if (enemy) return Sort.ENEMY;
  if (hurts) return Sort.SPIKES;
  if (tile === Tile.START) return Sort.START;
  return gives ? Sort.COIN : tile === Tile.SCENERY ? Sort.SCENERY : Sort.OTHER;
});

/** The survey in WebAssembly, for low levels with no kept tiles. It is property-tested against the plain version. */
export function createFastSurvey(spec: LevelSpec): Survey {
  const { width } = spec;
  const { list, tiles, survey } = createKernel(spec);
  list("sorts", SORTS.length).set(SORTS);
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
    survey();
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
    metrics.enemyKinds = counts[Count.ENEMY_KINDS];
    metrics.platformDensity = counts[Count.PLATFORMS] * scale;
    metrics.plantDensity = counts[Count.PLANTS] * scale;
    metrics.cannonDensity = counts[Count.CANNONS] * scale;
    metrics.spikeDensity = counts[Count.SPIKES] * scale;
    metrics.secretDensity = counts[Count.SECRETS] * scale;
    return columns;
  };
}
