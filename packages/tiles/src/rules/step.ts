// The rules of every role. They change a packed state in place, since the solver calls them millions of times.
import { GOAL, HAZARD, ICE, NO_ITEM, type Puzzle, type State, TARGET, WALL } from "./puzzle.js";

/** What a move can lead to. */
export const [BLOCKED, MOVED, PUSHED, DIED] = [0, 1, 2, 3];

export function isGone({ boxes }: Puzzle, state: State, item: number): boolean {
  return (state[1 + boxes + (item >> 5)] & (1 << item)) !== 0;
}

/** Returns the place in the state of the box on a cell, or 0 if there is none. */
function boxAt({ boxes }: Puzzle, state: State, cell: number): number {
  for (let place = 1; place <= boxes; place++) if (state[place] === cell) return place;
  return 0;
}

/** Moves a box, and keeps the boxes in rising order. */
export function moveBox(state: State, boxes: number, from: number, cell: number): void {
  let place = from;
  for (; place > 1 && state[place - 1] > cell; place--) state[place] = state[place - 1];
  for (; place < boxes && state[place + 1] < cell; place++) state[place] = state[place + 1];
  state[place] = cell;
}

function hasItem(puzzle: Puzzle, state: State, cell: number): boolean {
  return puzzle.itemAt[cell] !== NO_ITEM && !isGone(puzzle, state, puzzle.itemAt[cell]);
}

function isShutDoor(puzzle: Puzzle, state: State, cell: number): boolean {
  return hasItem(puzzle, state, cell) && puzzle.items[puzzle.itemAt[cell]].role === "door";
}

function hasKey(puzzle: Puzzle, state: State, lock: string): boolean {
  let keys = 0;
  for (let item = 0; item < puzzle.items.length; item++) {
    const { role, lock: own, isReusable } = puzzle.items[item];
    if (own !== lock || role === "collectible" || !isGone(puzzle, state, item)) continue;
    if (isReusable) return true;
    keys += role === "key" ? 1 : -1;
  }
  return keys > 0;
}

function takesBox(puzzle: Puzzle, state: State, cell: number): boolean {
  const ground = puzzle.ground[cell];
  return ground !== WALL && ground !== HAZARD && !hasItem(puzzle, state, cell) && !boxAt(puzzle, state, cell);
}

function push(puzzle: Puzzle, state: State, box: number, step: number): number {
  let cell = state[box] + step;
  if (!takesBox(puzzle, state, cell)) return BLOCKED;
  while (puzzle.ground[cell] === ICE && takesBox(puzzle, state, cell + step)) cell += step;
  state[0] = state[box];
  moveBox(state, puzzle.boxes, box, cell);
  return PUSHED;
}

/** Makes a move to one of the four sides. The state is unchanged if the move is BLOCKED. */
export function move(puzzle: Puzzle, state: State, side: number): number {
  const { ground, itemAt } = puzzle;
  const step = puzzle.steps[side];
  let cell = state[0] + step;
  if (ground[cell] === WALL) return BLOCKED;
  const box = boxAt(puzzle, state, cell);
  if (box) return push(puzzle, state, box, step);
  if (isShutDoor(puzzle, state, cell) && !hasKey(puzzle, state, puzzle.items[itemAt[cell]].lock))
    return BLOCKED;
  // A sliding hero neither pushes a box nor opens a door.
  do {
    state[0] = cell;
    if (itemAt[cell] !== NO_ITEM) state[1 + puzzle.boxes + (itemAt[cell] >> 5)] |= 1 << itemAt[cell];
    cell += step;
  } while (
    ground[state[0]] === ICE &&
    ground[cell] !== WALL &&
    !boxAt(puzzle, state, cell) &&
    !isShutDoor(puzzle, state, cell)
  );
  return ground[state[0]] === HAZARD ? DIED : MOVED;
}

/** How many boxes are not on a target, plus how many collectibles are left. */
export function tasksLeft(puzzle: Puzzle, state: State): number {
  let left = 0;
  for (let place = 1; place <= puzzle.boxes; place++) if (puzzle.ground[state[place]] !== TARGET) left++;
  for (const item of puzzle.collectibles) if (!isGone(puzzle, state, item)) left++;
  return left;
}

export function isWon(puzzle: Puzzle, state: State): boolean {
  return (!puzzle.needsGoal || puzzle.ground[state[0]] === GOAL) && tasksLeft(puzzle, state) === 0;
}
