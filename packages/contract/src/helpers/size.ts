import type { Size } from "../level.js";

/** As in "200x16". */
export function formatSize({ width, height }: Size): string {
  return `${width}x${height}`;
}

/** Reads the `size` of a checked config. */
export function parseSize(text: string): Size {
  const [width, height] = text.split("x").map(Number);
  return { width, height };
}
