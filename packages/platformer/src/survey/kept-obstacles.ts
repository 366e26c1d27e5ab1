import type { Kept } from "@evolevel/contract";
import { EMPTY, SOLID } from "../tiles.js";
import { Features } from "./features.js";

/** On a long level each round flattens more columns, so that there are never many more rounds than this. */
const MOST_ROUNDS = 100;
const FEWEST_COLUMNS = 4;

/**
 * Marks with 1 the kept tiles at which the rough model of jumps gets stuck, such as a jump that only the real physics
 * can make. The model treats those tiles as flat ground, or every level of the run would be infeasible.
 *
 * The free part is tried both as flat ground and as the user drew it. While neither gets to the goal, each round
 * flattens the columns around the farthest column reached. The hero then lands on those, so every round gains.
 */
export function findKeptObstacles({ level, isKept }: Kept): Uint8Array {
  const { width, height } = level;
  const bottom = (height - 1) * width;
  const flat = level.tiles.map((tile, at) => (isKept[at] ? tile : at < bottom ? EMPTY : SOLID));
  const trials = [level, { width, height, tiles: flat }];
  const features = new Features(level);
  const { isFlattened } = features;
  const step = Math.max(FEWEST_COLUMNS, Math.ceil(width / MOST_ROUNDS));

  for (let end = 0; end < width; ) {
    let shortfall = width;
    for (const trial of trials) {
      features.read(trial);
      shortfall = Math.min(shortfall, features.shortfall());
    }
    if (shortfall === 0) break;
    const first = Math.max(end, width - 3 - shortfall);
    end = Math.min(width, first + step);
    for (let x = first; x < end; x++) for (let at = x; at < flat.length; at += width) isFlattened[at] = 1;
  }
  return isFlattened.map((bit, at) => bit & isKept[at]);
}
