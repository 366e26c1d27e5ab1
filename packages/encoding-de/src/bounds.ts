import type { Shape, Size } from "@evolevel/contract";
import type { Limits } from "./parameters.js";

export type Bounds = Size & Limits;

/** Counts of elements are stated for a level of this width, and scale with the width. */
export const STATED_WIDTH = 200;

export function scaleToWidth(count: number, width: number): number {
  return Math.round((count * width) / STATED_WIDTH);
}

export function boundsOf({ width, height, encoding }: Shape): Bounds {
  return { width, height, ...(encoding as Limits) };
}
