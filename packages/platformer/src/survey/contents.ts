import type { Level, Metrics } from "@evolevel/contract";
import type { Abilities } from "../physics/abilities.js";
import { COURSE_TILE } from "../tile-table.js";
import { BRICK, CANNON, COIN_BLOCK, PIPE_TOP, PLANT_PIPE, PLATFORM, POWER_BLOCK, SOLID } from "../tiles.js";
import { type Features, isFloor } from "./features.js";
import type { FreeArea } from "./free-area.js";
import { AIR, BLOCK, COIN, ENEMY, LEDGE, SECRET, SPIKES, STEP } from "./parts.js";

/** How much of each thing the free area has per 100 columns, and how much of it is out of reach. */
export function measureContents(
  features: Features,
  free: FreeArea,
  hero: Abilities,
  { tiles }: Level,
  metrics: Metrics,
): void {
  const { width, parts, things, thingCount, pile, reach } = features;
  const { isKept } = free;
  const bottom = parts.length - width;
  const mountsBlocks = hero.tier <= hero.jumpHeight;
  let gaps = 0;
  let changes = 0;
  for (let x = 0; x < width; x++) {
    if (isKept[bottom + x]) continue;
    const isFirst = x === 0 || isKept[bottom + x - 1] === 1;
    if (pile[x] === 0 && (isFirst || pile[x - 1] !== 0)) gaps++;
    if (!isFirst && (pile[x] === 0) !== (pile[x - 1] === 0)) changes++;
  }

  let enemies = 0;
  let pipes = 0;
  let questions = 0;
  let bricks = 0;
  let coins = 0;
  let ledges = 0;
  let steps = 0;
  let platforms = 0;
  let plants = 0;
  let cannons = 0;
  let spikes = 0;
  let secrets = 0;
  // A bit for each enemy's tile. A shift wraps at 32, and no two enemies lie that far apart in the legend.
  let kinds = 0;
  let unreachableRewards = 0;
  let unreachablePlatforms = 0;
  for (let thing = 0; thing < thingCount; thing++) {
    const at = things[thing];
    if (isKept[at]) continue;
    const y = Math.floor(at / width);
    const x = at - y * width;
    const part = parts[at];
    const tile = COURSE_TILE[tiles[at]];
    if (x > 0 && (parts[at - 1] !== part || (part === BLOCK && COURSE_TILE[tiles[at - 1]] !== tile)))
      changes++;
    if (parts[at + 1] === AIR) changes++;
    if (part === ENEMY) enemies++;
    else if (part === STEP && tile === SOLID) steps++;
    else if (part === LEDGE) ledges++;
    else if (tile === PIPE_TOP) pipes++;
    else if (tile === BRICK) bricks++;
    else if (tile === COIN_BLOCK || tile === POWER_BLOCK || part === SECRET) {
      questions += Number(part !== SECRET);
      if (!reach.isReached(x, y + 1)) unreachableRewards++;
    } else if (part === COIN) {
      coins++;
      if (!reach.isReached(x, y)) unreachableRewards++;
    }
    if (part === ENEMY) kinds |= 1 << tiles[at];
    else if (part === SPIKES) spikes++;
    else if (part === SECRET) secrets++;
    else if (part === LEDGE && tiles[at] === PLATFORM) platforms++;
    else if (tiles[at] === PLANT_PIPE) plants++;
    else if (tiles[at] === CANNON) cannons++;
    const isPlatform = (part === LEDGE || (part === BLOCK && mountsBlocks)) && !isFloor(parts[at - width]);
    if (isPlatform && !reach.isReached(x, y - 1)) unreachablePlatforms++;
  }

  const scale = free.densityScale;
  metrics.gapDensity = gaps * scale;
  metrics.enemyDensity = enemies * scale;
  metrics.pipeDensity = pipes * scale;
  metrics.questionDensity = questions * scale;
  metrics.brickDensity = bricks * scale;
  metrics.coinDensity = coins * scale;
  metrics.ledgeDensity = ledges * scale;
  metrics.stepDensity = steps * scale;
  metrics.changeDensity = changes * scale;
  metrics.platformDensity = platforms * scale;
  metrics.plantDensity = plants * scale;
  metrics.cannonDensity = cannons * scale;
  metrics.spikeDensity = spikes * scale;
  metrics.secretDensity = secrets * scale;
  metrics.unreachableRewards = unreachableRewards;
  metrics.unreachablePlatforms = unreachablePlatforms;
  for (metrics.enemyKinds = 0; kinds !== 0; kinds &= kinds - 1) metrics.enemyKinds++;
}
