import type { Level } from "@evolevel/core";
import { type Art, type Painter, type Region, TILE, wholeOf } from "./painter.js";

/** Any domain's level, as runs of one colour for each tile. */
export function paintLegend(
  painter: Painter,
  level: Level,
  legend: readonly { readonly colour: string }[],
  side: number,
  region: Region = wholeOf(level),
): void {
  const { width, tiles } = level;
  const right = region.x + region.width;
  for (let y = region.y; y < region.y + region.height; y++) {
    for (let first = region.x, end = first; first < right; first = end) {
      const tile = tiles[y * width + first];
      while (end < right && tiles[y * width + end] === tile) end++;
      painter.box(first * side, y * side, (end - first) * side, side, legend[tile].colour);
    }
  }
}

export const legendArt: Art = {
  margin: 0,
  paint: (painter, { level, legend }, region) => paintLegend(painter, level, legend, TILE, region),
  paintPlain: (painter, { level, legend }, side) => paintLegend(painter, level, legend, side),
};
