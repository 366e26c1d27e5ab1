import type { Size } from "@evolevel/contract";

/** What a search for a cell gives if there is none. */
export const NOWHERE = -1;

export const SIDES = 4;

/** The cell to the left, right, top or bottom of another, for the sides 0 to 3. */
export function neighbourOf({ width, height }: Size, at: number, side: number): number {
  if (side === 0) return at % width > 0 ? at - 1 : NOWHERE;
  if (side === 1) return at % width < width - 1 ? at + 1 : NOWHERE;
  if (side === 2) return at >= width ? at - width : NOWHERE;
  return at < width * (height - 1) ? at + width : NOWHERE;
}
