import type { Random } from "@evolevel/contract";
import { NOWHERE, neighbourOf, SIDES } from "../grid/neighbour.js";
import { FLOOR } from "../legend/legend.js";
import type { Board } from "./board.js";
import type { Edit } from "./edit.js";

/** Whether a corridor that enters a cell by a step to `side` would touch no other, even at a corner. */
function canDig(board: Board, at: number, side: number): boolean {
  if (at === NOWHERE || !board.isFree(at) || !board.isSolid(at)) return false;
  const ahead = neighbourOf(board, at, side);
  return (
    isClosed(board, ahead) &&
    isFlanked(board, at, side) &&
    (ahead === NOWHERE || isFlanked(board, ahead, side))
  );
}

function isClosed(board: Board, at: number): boolean {
  return at === NOWHERE || board.isSolid(at);
}

function isFlanked(board: Board, at: number, side: number): boolean {
  const across = side < 2 ? 2 : 0;
  return (
    isClosed(board, neighbourOf(board, at, across)) && isClosed(board, neighbourOf(board, at, across + 1))
  );
}

function nextCell(board: Board, at: number, random: Random): number {
  let chosen = NOWHERE;
  for (let side = 0, options = 0; side < SIDES; side++) {
    const next = neighbourOf(board, at, side);
    if (canDig(board, next, side) && random.below(++options) === 0) chosen = next;
  }
  return chosen;
}

/** Digs corridors through solid wall, depth first. They follow no lattice, so any cell may end up open. */
export function createMazeDigger(board: Board): Edit {
  const way = new Int32Array(board.free.length);
  return (random) => {
    way[0] = random.pick(board.free);
    board.set(way[0], FLOOR);
    for (let depth = 0; depth >= 0; ) {
      const next = nextCell(board, way[depth], random);
      if (next === NOWHERE) depth--;
      else {
        board.set(next, FLOOR);
        way[++depth] = next;
      }
    }
  };
}
