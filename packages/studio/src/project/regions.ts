import type { Point, Size } from "@evolevel/core/browser";
import type { Region } from "@evolevel/viewer/parts";

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** The editor scrolls through a long level, and fits any other level whole. */
export function isLong({ width, height }: Size): boolean {
  return width > 2.5 * height;
}

export function regionBetween(one: Point, other: Point): Region {
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  return { x, y, width: Math.abs(one.x - other.x) + 1, height: Math.abs(one.y - other.y) + 1 };
}

/** The index of each tile of a region, in a level of some width. */
export function tilesIn({ x, y, width, height }: Region, level: Size): number[] {
  return Array.from(
    { length: width * height },
    (_, place) => (y + Math.floor(place / width)) * level.width + x + (place % width),
  );
}

/** The index of each tile on a line. A stroke needs these, since a fast pointer skips tiles. */
export function tilesAlong(from: Point, to: Point, level: Size): number[] {
  const steps = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const between = (start: number, end: number, step: number): number =>
    Math.round(start + ((end - start) * step) / steps);
  return Array.from(
    { length: steps + 1 },
    (_, step) => between(from.y, to.y, step) * level.width + between(from.x, to.x, step),
  );
}

/** Rectangles that cover exactly the free tiles. Equal vertical runs in neighbouring columns are merged. */
export function freeRegions(locks: Uint8Array, { width, height }: Size): Region[] {
  const regions: { x: number; y: number; width: number; height: number }[] = [];
  let open: typeof regions = [];
  for (let x = 0; x < width; x++) {
    const next: typeof regions = [];
    for (let y = 0, end = 0; y < height; y = ++end) {
      while (end < height && !locks[end * width + x]) end++;
      if (end === y) continue;
      const left = open.find((region) => region.y === y && region.height === end - y);
      if (left) left.width++;
      else regions.push({ x, y, width: 1, height: end - y });
      next.push(left ?? regions[regions.length - 1]);
    }
    open = next;
  }
  return regions;
}

/** Formats a region in the syntax of the config's `redo`. */
export function formatRange({ x, y, width, height }: Region, level: Size): string {
  const columns = `${x}..${x + width - 1}`;
  return height === level.height ? columns : `${columns},${y}..${y + height - 1}`;
}

/** Parses a `redo` range that the engine has already validated. */
export function parseRange(range: string, level: Size): Region {
  const [left, right, top = 0, bottom = level.height - 1] = (range.match(/\d+/g) ?? []).map(Number);
  return regionBetween({ x: left, y: top }, { x: right, y: bottom });
}
