// The rules in the form that the player and the pictures take.
import type { GameState, Level, Rules } from "@evolevel/contract";
import type { Legend } from "../legend/legend.js";
import { cellOf, type Puzzle, plainFaultOf, pointOf, puzzleOf, type State } from "./puzzle.js";
import { BLOCKED, DIED, isGone, isWon, move } from "./step.js";

/** In a state's `changes`, this plus a tile stands for a box on that tile. The legend may have no tile for that. */
export const BOX_ON = 128;

interface Turn extends GameState {
  readonly packed: readonly number[];
}

export function rulesOf(legend: Legend): Rules<Turn> {
  const puzzles = new WeakMap<Level, Puzzle>();
  function puzzleFor(level: Level): Puzzle {
    const puzzle = puzzles.get(level) ?? puzzleOf(level, legend);
    puzzles.set(level, puzzle);
    return puzzle;
  }

  function turnOf(level: Level, state: State, isLost: boolean): Turn {
    const puzzle = puzzleFor(level);
    const changes: Record<number, number> = {};
    const showGround = (cell: number, extra = 0): void => {
      const { x, y } = pointOf(puzzle, cell);
      changes[y * level.width + x] = extra + legend.kinds[level.tiles[y * level.width + x]].ground;
    };
    for (const cell of puzzle.start?.subarray(0, 1 + puzzle.boxes) ?? []) showGround(cell);
    for (const [item, { cell }] of puzzle.items.entries()) if (isGone(puzzle, state, item)) showGround(cell);
    for (const cell of state.subarray(1, 1 + puzzle.boxes)) showGround(cell, BOX_ON);
    const result = isLost ? "lost" : isWon(puzzle, state) && !plainFaultOf(puzzle) ? "won" : undefined;
    return { ...pointOf(puzzle, state[0]), result, changes, packed: [...state] };
  }

  return {
    start(level) {
      const { start } = puzzleFor(level);
      return start && turnOf(level, start, false);
    },
    step(level, turn, { x, y }) {
      const puzzle = puzzleFor(level);
      // The studio may have put the hero somewhere else.
      const state = Int32Array.from(turn.packed).with(0, cellOf(puzzle, turn));
      const outcome = move(puzzle, state, puzzle.steps.indexOf(x + y * (level.width + 1)));
      return outcome === BLOCKED ? turn : turnOf(level, state, outcome === DIED);
    },
  };
}
