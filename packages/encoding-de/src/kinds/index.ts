import type { Shape } from "@evolevel/core";
import { CLASSIC_KINDS } from "./classic.js";
import type { Bounds, Kind, Limits } from "./kind.js";

/** In drawing order. An element stores its kind's place here, so new kinds go at the end. */
export const KINDS: readonly Kind[] = CLASSIC_KINDS;

/** Counts of elements are stated for a level of this width, and scale with the width. */
const STATED_WIDTH = 200;

export function scaleToWidth(count: number, width: number): number {
  return Math.round((count * width) / STATED_WIDTH);
}

export function boundsOf({ width, height, encoding }: Shape): Bounds {
  return { width, height, ...(encoding as Limits) };
}
