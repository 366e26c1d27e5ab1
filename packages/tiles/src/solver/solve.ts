import type { Attempt, Referee } from "@evolevel/contract";
import type { Legend } from "../legend/legend.js";
import { playBack } from "../rules/playback.js";
import { ICE, type Puzzle, plainFaultOf, puzzleOf } from "../rules/puzzle.js";
import { searchAStar } from "./a-star.js";
import { searchBreadthFirst } from "./breadth-first.js";
import type { Budget, Cost } from "./search.js";

/** The budget for a verdict to rely on. */
export const MOST_STATES = 2_000_000;
/** A* keeps a distance for each pair of a cell and a target, and its test for frozen boxes is recursive. */
const MOST_DISTANCES = 2 ** 22;
const MOST_BOXES = 64;

/** Whether the level has only walls, boxes and targets. A hazard is then as good as a wall. */
export function isSokoban({ boxes, items, needsGoal, ground }: Puzzle): boolean {
  return boxes > 0 && items.length === 0 && !needsGoal && !ground.includes(ICE);
}

/** Finds a solution with the fewest moves or pushes, in LURD notation. */
export function solve(puzzle: Puzzle, cost: Cost, budget: Budget): Attempt {
  const { start, boxes, ground, targets } = puzzle;
  if (!start || plainFaultOf(puzzle)) return { verdict: "no route", progress: 0 };
  const suitsAStar =
    isSokoban(puzzle) && boxes <= MOST_BOXES && ground.length * targets.length <= MOST_DISTANCES;
  return (suitsAStar ? searchAStar : searchBreadthFirst)(puzzle, start, cost, budget);
}

/** In Sokoban the fewest pushes are far easier to find than the fewest moves. In other games it is the reverse. */
export function easiestCostOf(puzzle: Puzzle): Cost {
  return isSokoban(puzzle) ? "pushes" : "moves";
}

export function refereeOf(legend: Legend): Referee {
  return {
    solve(level, effort, keepAlive) {
      const puzzle = puzzleOf(level, legend);
      return solve(puzzle, easiestCostOf(puzzle), { states: MOST_STATES * Math.min(1, effort), keepAlive });
    },
    replay: (level, solution) => playBack(puzzleOf(level, legend), solution),
    guessOf: (level) => plainFaultOf(puzzleOf(level, legend)),
  };
}
