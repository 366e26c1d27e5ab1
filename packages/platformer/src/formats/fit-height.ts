import type { Level } from "@evolevel/contract";
import { EMPTY } from "../tiles.js";

/** Adds or drops rows of sky at the top, to come as near to a height as it can without losing a tile. */
export function fitHeight(level: Level, wanted: number): Level {
  const { width } = level;
  const first = level.tiles.findIndex((tile) => tile !== EMPTY);
  const height = Math.max(wanted, first < 0 ? 0 : level.height - Math.floor(first / width));
  const tiles = new Uint8Array(width * height);
  tiles.set(
    level.tiles.subarray(Math.max(0, level.height - height) * width),
    Math.max(0, height - level.height) * width,
  );
  return { ...level, height, tiles };
}
