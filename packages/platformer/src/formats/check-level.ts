import type { Level, Size, Warn } from "@evolevel/contract";
import { READABLE_SIZES } from "../sizes.js";
import { FLAG_TOP, START } from "../tiles.js";

export function checkSize({ width, height }: Size): void {
  const { min, max } = READABLE_SIZES;
  if (width >= min.width && height >= min.height && width <= max.width && height <= max.height) return;
  throw new SyntaxError(
    `The level is ${width}x${height} tiles, but must be from ${min.width}x${min.height} to ${max.width}x${max.height}.`,
  );
}

/** Returns the level, with a warning unless it has one start and one flag. */
export function checkEnds(level: Level, warn: Warn): Level {
  for (const [tile, name] of [
    [START, "start"],
    [FLAG_TOP, "flag"],
  ] as const) {
    const count = level.tiles.reduce((sum, other) => sum + Number(other === tile), 0);
    if (count !== 1) warn(`The level has ${count === 0 ? `no ${name}` : `${count} ${name}s`}.`);
  }
  return level;
}
