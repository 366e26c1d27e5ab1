import type { Puzzle, State } from "../rules/puzzle.js";
import { BLOCKED, DIED, isWon, move } from "../rules/step.js";
import type { Budget } from "./search.js";
import { grown, StateTable } from "./state-table.js";

/** Counts the states that the hero can reach alive, and from which it cannot win. Returns NaN if there are too many states. */
export function countTraps(puzzle: Puzzle, start: State, { states }: Budget): number {
  const table = new StateTable(start.length, states);
  const state = start.slice();
  // The moves into each state form a linked list. A move's number is 4 times its state's, plus its side, plus 1.
  let lastInto = new Int32Array(8);
  let earlier = new Int32Array(32);
  const winning: number[] = [];
  table.add(start, 0);
  for (let id = 0; id < table.count; id++) {
    if (table.isFull) return Number.NaN;
    if (table.count + 4 >= lastInto.length)
      [lastInto, earlier] = [lastInto, earlier].map((array) => grown(array, 2 * array.length));
    table.read(id, state);
    const isOver = isWon(puzzle, state);
    if (isOver) winning.push(id);
    for (let side = 0; side < 4 && !isOver; side++) {
      table.read(id, state);
      const outcome = move(puzzle, state, side);
      if (outcome === BLOCKED || outcome === DIED) continue;
      const next = table.add(state, 0);
      earlier[4 * id + side + 1] = lastInto[next];
      lastInto[next] = 4 * id + side + 1;
    }
  }
  const canWin = new Uint8Array(table.count);
  for (const id of winning) canWin[id] = 1;
  for (const id of winning) {
    for (let into = lastInto[id]; into > 0; into = earlier[into]) {
      const from = (into - 1) >> 2;
      if (!canWin[from]) winning.push(from);
      canWin[from] = 1;
    }
  }
  return table.count - winning.length;
}
