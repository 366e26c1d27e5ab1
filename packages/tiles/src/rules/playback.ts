import { LETTERS, type Puzzle, plainFaultOf, type State } from "./puzzle.js";
import { DIED, isWon, move } from "./step.js";

/** Returns the sides of a solution in LURD notation. Case and white space do not matter. */
export function sidesOf(solution: string): number[] {
  const stray = /[^lurd\s]/i.exec(solution);
  if (stray) throw new SyntaxError(`${JSON.stringify(stray[0])} is none of the moves l, u, r and d.`);
  return Array.from(solution.replace(/\s/g, "").toLowerCase(), (letter) => LETTERS.indexOf(letter));
}

/** Plays a solution, and returns whether it wins. `onMove` gets the state after each move, and the hero's cell before it. */
export function playBack(
  puzzle: Puzzle,
  solution: string,
  onMove?: (state: State, from: number, side: number) => void,
): boolean {
  const sides = sidesOf(solution);
  if (!puzzle.start || plainFaultOf(puzzle)) return false;
  const state = puzzle.start.slice();
  for (const side of sides) {
    const from = state[0];
    if (isWon(puzzle, state)) return true;
    if (move(puzzle, state, side) === DIED) return false;
    onMove?.(state, from, side);
  }
  return isWon(puzzle, state);
}
