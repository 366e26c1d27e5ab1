import type { Point } from "../level.js";

/** The moves of a turn-based game, by their letters in a solution. */
export const MOVES: Readonly<Record<string, Point>> = {
  L: { x: -1, y: 0 },
  R: { x: 1, y: 0 },
  U: { x: 0, y: -1 },
  D: { x: 0, y: 1 },
};

/** Returns the moves of a solution, or throws a SyntaxError. */
export function parseMoves(solution: string): Point[] {
  const stray = /[^LRUD]/.exec(solution);
  if (stray) throw new SyntaxError(`${JSON.stringify(stray[0])} is none of the moves L, R, U and D.`);
  return Array.from(solution, (letter) => MOVES[letter]);
}
