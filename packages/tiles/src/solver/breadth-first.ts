// The solver for any roles. It tries every move from every state, so it is exact.
import type { Attempt } from "@evolevel/contract";
import { LETTERS, type Puzzle, pointOf, type State, TARGET, WALL } from "../rules/puzzle.js";
import { BLOCKED, DIED, isWon, move, PUSHED, tasksLeft } from "../rules/step.js";
import { type Budget, type Cost, KEEP_ALIVE_MASK, MOST_PROGRESS } from "./search.js";
import { StateTable } from "./state-table.js";

/** A state's origin is its parent's number, then a bit for a push, and then two bits for the side. */
const ORIGIN_BITS = 3;
const NOTATION = LETTERS + LETTERS.toUpperCase();
/** Progress is measured toward at most this many of a level's goals. */
const MOST_GOALS = 8;

/** A box in a corner can never move again. */
function hasCorneredBox({ ground, boxes, steps }: Puzzle, state: State): boolean {
  for (let place = 1; place <= boxes; place++) {
    const cell = state[place];
    const isStuckAcross = ground[cell - 1] === WALL || ground[cell + 1] === WALL;
    const isStuckDown = ground[cell + steps[2]] === WALL || ground[cell + steps[3]] === WALL;
    if (isStuckAcross && isStuckDown && ground[cell] !== TARGET) return true;
  }
  return false;
}

function solutionOf({ origins }: StateTable, end: number): string {
  const letters: string[] = [];
  for (let id = end; id > 0; id = origins[id] >> ORIGIN_BITS) letters.push(NOTATION[origins[id] & 7]);
  return letters.reverse().join("");
}

/** Rates the best state that was reached by its tasks done and its nearness to a goal, so that evolution has a slope to climb. */
function progressOf(puzzle: Puzzle, table: StateTable, state: State): number {
  const tasks = puzzle.boxes + puzzle.collectibles.length;
  const goals = puzzle.goals.slice(0, MOST_GOALS).map((cell) => pointOf(puzzle, cell));
  const gapAt = (cell: number): number => {
    const { x, y } = pointOf(puzzle, cell);
    return goals.reduce(
      (least, goal) => Math.min(least, Math.abs(goal.x - x) + Math.abs(goal.y - y)),
      Infinity,
    );
  };
  table.read(0, state);
  const firstGap = Math.max(1, gapAt(state[0]));
  let best = 0;
  for (let id = 0; id < table.count; id++) {
    table.read(id, state);
    const nearness = goals.length > 0 ? Math.max(0, 1 - gapAt(state[0]) / firstGap) : 0;
    best = Math.max(best, tasks - tasksLeft(puzzle, state) + nearness);
  }
  return Math.min(MOST_PROGRESS, best / (tasks + Number(puzzle.needsGoal)));
}

/** For the fewest pushes, it makes all the plain moves that it can before it makes one more push. */
export function searchBreadthFirst(
  puzzle: Puzzle,
  start: State,
  cost: Cost,
  { states, keepAlive }: Budget,
): Attempt {
  const table = new StateTable(start.length, states);
  const state = start.slice();

  function expand(id: number, takesWalks: boolean, takesPushes: boolean): void {
    if ((id & KEEP_ALIVE_MASK) === 0) keepAlive?.();
    for (let side = 0; side < 4; side++) {
      table.read(id, state);
      const outcome = move(puzzle, state, side);
      if (outcome === BLOCKED || outcome === DIED) continue;
      const isPush = outcome === PUSHED;
      if (isPush ? takesPushes && !hasCorneredBox(puzzle, state) : takesWalks)
        table.add(state, (id << ORIGIN_BITS) | (isPush ? 4 : 0) | side);
    }
  }

  table.add(start, 0);
  for (let first = 0, id = 0; id < table.count && !table.isFull; first = id) {
    for (; id < table.count && !table.isFull; id++) {
      table.read(id, state);
      if (isWon(puzzle, state)) return { verdict: "beaten", progress: 1, solution: solutionOf(table, id) };
      expand(id, true, cost === "moves");
    }
    for (let from = first; cost === "pushes" && from < id && !table.isFull; from++) expand(from, false, true);
  }
  return { verdict: table.isFull ? "unknown" : "no route", progress: progressOf(puzzle, table, state) };
}
