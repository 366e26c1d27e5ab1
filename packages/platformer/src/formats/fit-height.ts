import type { Level, Warn } from "@evolevel/core";
import { EMPTY } from "../tiles.js";

/** Adds or drops rows at the top. */
export function fitHeight(level: Level, height: number, warn: Warn): Level {
  const { width } = level;
  const dropped = Math.max(0, level.height - height);
  const tiles = new Uint8Array(width * height);
  tiles.set(level.tiles.subarray(dropped * width), Math.max(0, height - level.height) * width);
  const lost = level.tiles.subarray(0, dropped * width).filter((tile) => tile !== EMPTY).length;
  if (lost > 0) warn(`Lost ${lost} tiles in the top ${dropped} rows, since the format has ${height} rows.`);
  return { width, height, tiles };
}
