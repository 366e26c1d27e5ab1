// What the Sokoban solver knows about boxes that can no longer reach a target.
import { type Puzzle, TARGET } from "../rules/puzzle.js";
import { UNMATCHABLE } from "./matching.js";

/** The cells of the solver's board. */
export const [FREE, FIXED, BOX] = [0, 1, 2];

/** For each cell and then each target, the fewest pushes between them on a board with no other box. */
export function pushDistances({ targets, steps }: Puzzle, board: Uint8Array): Int32Array {
  const distances = new Int32Array(board.length * targets.length).fill(UNMATCHABLE);
  for (const [place, target] of targets.entries()) {
    const at = (cell: number): number => cell * targets.length + place;
    const reached = [target];
    distances[at(target)] = 0;
    for (const cell of reached) {
      for (const step of steps) {
        if (
          board[cell + step] === FIXED ||
          board[cell + 2 * step] === FIXED ||
          distances[at(cell + step)] !== UNMATCHABLE
        )
          continue;
        distances[at(cell + step)] = distances[at(cell)] + 1;
        reached.push(cell + step);
      }
    }
  }
  return distances;
}

/**
 * Returns a function that says whether the box on a cell can never move again, and leaves some box off target with it.
 * A box is frozen if it is stuck along both axes. While its neighbours are examined it counts as a wall, since none
 * of them could wait for it to move first.
 * @param isDead For each cell, whether no target can be reached from it.
 */
export function createFreezeTest(
  { ground, steps }: Puzzle,
  board: Uint8Array,
  isDead: Uint8Array,
): (cell: number) => boolean {
  let frozenOffTarget = 0;

  function isStuck(cell: number, step: number): boolean {
    const [before, after] = [cell - step, cell + step];
    if (board[before] === FIXED || board[after] === FIXED || (isDead[before] && isDead[after])) return true;
    return (board[before] === BOX && isFrozen(before)) || (board[after] === BOX && isFrozen(after));
  }

  function isFrozen(cell: number): boolean {
    const atFirst = frozenOffTarget;
    board[cell] = FIXED;
    const frozen = isStuck(cell, steps[1]) && isStuck(cell, steps[3]);
    board[cell] = BOX;
    frozenOffTarget = frozen ? frozenOffTarget + Number(ground[cell] !== TARGET) : atFirst;
    return frozen;
  }

  return (cell) => {
    frozenOffTarget = 0;
    return isFrozen(cell) && frozenOffTarget > 0;
  };
}
