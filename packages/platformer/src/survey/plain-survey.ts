import type { Kept, Level, LevelSpec } from "@evolevel/contract";
import { abilitiesOf } from "../physics/abilities.js";
import { COURSE_TILE, tabulate } from "../tile-table.js";
import { BRICK } from "../tiles.js";
import { countClutter } from "./clutter.js";
import { measureContents } from "./contents.js";
import { Features, isFloor } from "./features.js";
import { FreeArea } from "./free-area.js";
import { findKeptObstacles } from "./kept-obstacles.js";
import { BLOCK, BLOCKS_HASH, COIN, COINS_HASH, ENEMIES_HASH, ENEMY, GROUND, SPIKES } from "./parts.js";
import { createColumns, type Survey } from "./survey.js";

const IS_GUARDED = tabulate(({ hasPlant, cannon }) => hasPlant || cannon === "muzzle");

/** The plain version of the survey. It works tile by tile, for any level. With `kept`, only free tiles are measured. */
export function createPlainSurvey(spec: LevelSpec, kept?: Kept): Survey {
  const { width, height } = spec;
  const hero = abilitiesOf(spec);
  const columns = createColumns(spec);
  const free = new FreeArea(spec, kept);
  const features = new Features(spec, kept && findKeptObstacles(kept));
  /** For each column, the rows that hold floors, blocks, enemies and coins. */
  const masks = Array.from({ length: 4 }, () => new Int32Array(width));

  /** Returns how many rewards lie above a second floor. */
  function sumUpColumns({ tiles }: Level): number {
    const { parts, things, thingCount, pile } = features;
    const { footing, floors, enemies } = columns;
    for (const values of [floors, enemies, columns.parts, columns.freeParts, ...masks]) values.fill(0);
    columns.pile.set(pile);
    footing.set(pile);
    for (let x = 0, bottom = (height - 1) * width; x < width; x++) {
      if (parts[bottom + x] !== GROUND) continue;
      masks[0][x] = 1 << (height - 1);
      floors[x] = Number(features.isStoodOn(x, height - 1));
    }
    let detourRewards = 0;
    for (let thing = 0; thing < thingCount; thing++) {
      const at = things[thing];
      const x = at % width;
      const y = (at - x) / width;
      const part = parts[at];
      const isFree = 1 - free.isKept[at];
      columns.parts[x] |= 1 << part;
      columns.freeParts[x] |= isFree << part;
      if (isFloor(part)) masks[0][x] |= 1 << y;
      if (part === BLOCK || part === ENEMY || part === COIN)
        masks[part === BLOCK ? 1 : part === ENEMY ? 2 : 3][x] |= 1 << y;
      if (part === ENEMY || IS_GUARDED[tiles[at]]) enemies[x] += isFree;
      if (floors[x] > 1 && (part === COIN || (part === BLOCK && COURSE_TILE[tiles[at]] !== BRICK)))
        detourRewards += isFree;
      if (part === SPIKES && footing[x] === height - 1 - y) footing[x] = 0;
      if (!isFloor(part) || !features.isStoodOn(x, y)) continue;
      floors[x]++;
      if (footing[x] === 0) footing[x] = height - y;
    }
    for (let x = 0; x < width; x++)
      columns.shapes[x] =
        masks[0][x] ^
        Math.imul(masks[1][x], BLOCKS_HASH) ^
        Math.imul(masks[2][x], ENEMIES_HASH) ^
        Math.imul(masks[3][x], COINS_HASH);
    return detourRewards;
  }

  return (level, metrics) => {
    features.read(level);
    metrics.detourRewards = sumUpColumns(level) * free.densityScale;
    measureContents(features, free, hero, level, metrics);
    metrics.clutter = countClutter(features, free, hero, level);
    metrics.playShortfall = features.shortfall();
    return columns;
  };
}
