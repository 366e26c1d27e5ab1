// The preset's fitness. It names no tile, so it suits any legend.
import type { Level } from "@evolevel/contract";
import type { Legend } from "../legend/legend.js";
import { countDeadEnds, countSpecks, openShare } from "./outline.js";
import type { Walks } from "./walks.js";

const OPEN_SHARE = { min: 0.45, max: 0.65 };

/** The longest path should be this many times the width and the height together. */
const PATH_FACTOR = 1.25;

/** One speck or dead end in so many tiles costs nothing. */
const TILES_PER_BLEMISH = 100;

/** Rises from 0 to 1 as a value nears what is enough. */
const toward = (value: number, enough: number): number => (value >= enough ? 1 : value / enough);

/** Things of which a level has just one, such as a start and an exit, should lie far from each other. */
function spacingOf({ width, height, tiles }: Level, singles: readonly number[], walks: Walks): number {
  let least = Number.POSITIVE_INFINITY;
  for (let one = 0; one < singles.length - 1; one++) {
    const distances = walks.distancesFrom(tiles, singles[one]);
    for (let other = one + 1; other < singles.length; other++)
      least = Math.min(least, distances[singles[other]]);
  }
  return toward(least, (2 * (width + height)) / singles.length);
}

/** The mean of five marks from 0 to 1. Each stops at what is enough, so that many different levels get a 1. */
export function createLayout(legend: Legend, walks: Walks): (level: Level) => number {
  const singles = legend.things.filter(
    (tile) => legend.kinds[tile].min === 1 && legend.kinds[tile].max === 1,
  );
  return (level) => {
    const { width, height, tiles } = level;
    const regions = walks.countRegions(tiles);
    const open = openShare(level, legend);
    const blemishes = countSpecks(level, legend) + countDeadEnds(level, legend);
    const marks =
      (regions && 1 / regions) +
      toward(open, OPEN_SHARE.min) * toward(1 - open, 1 - OPEN_SHARE.max) +
      toward(walks.longestPath(tiles), PATH_FACTOR * (width + height)) +
      spacingOf(level, singles, walks) +
      toward(Math.ceil(tiles.length / TILES_PER_BLEMISH), blemishes);
    return marks / 5;
  };
}
