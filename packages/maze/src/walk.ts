import type { Level, Point } from "@evolevel/contract";
import { canPass } from "./tiles.js";

export const MOVES: Readonly<Record<string, Point>> = {
  L: { x: -1, y: 0 },
  R: { x: 1, y: 0 },
  U: { x: 0, y: -1 },
  D: { x: 0, y: 1 },
};

/** The cell that a move leads to, or `from` if the move is blocked. `letter` must be L, R, U or D. */
export function walk({ width, height, tiles }: Level, from: Point, letter: string): Point {
  const to = { x: from.x + MOVES[letter].x, y: from.y + MOVES[letter].y };
  const isInside = to.x >= 0 && to.x < width && to.y >= 0 && to.y < height;
  return isInside && canPass(tiles[from.y * width + from.x], tiles[to.y * width + to.x]) ? to : from;
}
