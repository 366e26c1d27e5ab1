// Metrics of the outline between solid tiles and the rest. All beyond the edge counts as solid.
import type { Level } from "@evolevel/contract";
import type { Legend } from "../legend/legend.js";

function solidAt({ width, height, tiles }: Level, { kinds }: Legend, x: number, y: number): number {
  return Number(x < 0 || y < 0 || x >= width || y >= height || kinds[tiles[y * width + x]].isSolid);
}

function solidsBeside(level: Level, legend: Legend, x: number, y: number): number {
  return (
    solidAt(level, legend, x - 1, y) +
    solidAt(level, legend, x + 1, y) +
    solidAt(level, legend, x, y - 1) +
    solidAt(level, legend, x, y + 1)
  );
}

export function openShare({ tiles }: Level, { kinds }: Legend): number {
  let open = 0;
  for (let at = 0; at < tiles.length; at++) if (!kinds[tiles[at]].isSolid) open++;
  return open / tiles.length;
}

export function countDeadEnds(level: Level, legend: Legend): number {
  let count = 0;
  for (let y = 0; y < level.height; y++)
    for (let x = 0; x < level.width; x++)
      if (!solidAt(level, legend, x, y) && solidsBeside(level, legend, x, y) === 3) count++;
  return count;
}

/** Solid tiles that stand alone, and pairs that meet only at a corner. */
export function countSpecks(level: Level, legend: Legend): number {
  let count = 0;
  for (let y = 0; y < level.height; y++) {
    for (let x = 0; x < level.width; x++) {
      const here = solidAt(level, legend, x, y);
      if (here && solidsBeside(level, legend, x, y) === 0) count++;
      const isChequered =
        here !== solidAt(level, legend, x + 1, y) &&
        here !== solidAt(level, legend, x, y + 1) &&
        here === solidAt(level, legend, x + 1, y + 1);
      if (isChequered) count++;
    }
  }
  return count;
}
