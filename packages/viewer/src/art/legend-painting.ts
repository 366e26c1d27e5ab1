import type { Level } from "@evolevel/core";
import type { Painter } from "./painter.js";

/** Any domain's level, as runs of one colour for each tile. */
export function paintLegend(
  painter: Painter,
  level: Level,
  legend: readonly { readonly colour: string }[],
  side: number,
): void {
  const { width, height, tiles } = level;
  for (let y = 0; y < height; y++) {
    for (let first = 0, end = 0; first < width; first = end) {
      const tile = tiles[y * width + first];
      while (end < width && tiles[y * width + end] === tile) end++;
      painter.box(first * side, y * side, (end - first) * side, side, legend[tile].colour);
    }
  }
}
