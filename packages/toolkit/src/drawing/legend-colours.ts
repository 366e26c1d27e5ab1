import type { Level, Painter, Region, Size } from "@evolevel/contract";

export function wholeOf({ width, height }: Size): Region {
  return { x: 0, y: 0, width, height };
}

/** Any domain's level, as runs of one colour for each tile. */
export function paintLegend(
  painter: Painter,
  level: Level,
  legend: readonly { readonly colour: string }[],
  side: number,
  region: Region = wholeOf(level),
): void {
  const { width, height, tiles } = level;
  const right = Math.min(width, region.x + region.width);
  for (let y = Math.max(0, region.y); y < Math.min(height, region.y + region.height); y++) {
    for (let first = Math.max(0, region.x), end = first; first < right; first = end) {
      const tile = tiles[y * width + first];
      while (end < right && tiles[y * width + end] === tile) end++;
      painter.box(first * side, y * side, (end - first) * side, side, legend[tile].colour);
    }
  }
}
