// The metrics that roles give. Each is NaN if the solver runs out of its budget, so that no number is ever wrong.
import type { Attempt, Level, Meter, Size } from "@evolevel/contract";
import { hasRole, type Legend } from "../legend/legend.js";
import { playBack } from "../rules/playback.js";
import { type Puzzle, puzzleOf, WALL } from "../rules/puzzle.js";
import { MOST_BACKWARD_STATES, type Rating, rate, ratingKeyOf, recallRating } from "../solver/ratings.js";
import { type Budget, type Cost, STATES_IN_A_RUN } from "../solver/search.js";
import { easiestCostOf, MOST_STATES, solve } from "../solver/solve.js";
import { countTraps } from "../solver/traps.js";

const NO_SOLUTION = -1;
/** In a run, a large level gets this many more states for each cell. */
const STATES_PER_CELL = 16;

/** The searches on one level. Each is made when a metric first needs it. */
class Solutions {
  readonly #attempts: Partial<Record<Cost, Attempt>> = {};
  readonly puzzle: Puzzle;
  readonly budget: Budget;
  #rating?: Rating | false;

  constructor(puzzle: Puzzle, budget: Budget, rating?: Rating) {
    this.puzzle = puzzle;
    this.budget = budget;
    this.#rating = rating;
  }

  /** The backward search is the quickest for most small Sokoban levels, so it is tried first. */
  get rating(): Rating | undefined {
    this.#rating ??= rate(this.puzzle, Math.min(this.budget.states, MOST_BACKWARD_STATES)) ?? false;
    return this.#rating || undefined;
  }

  /** With the fewest moves or pushes, or else of whichever kind is easier to find. */
  attempt(cost: Cost = easiestCostOf(this.puzzle)): Attempt {
    this.#attempts[cost] ??= solve(this.puzzle, cost, this.budget);
    return this.#attempts[cost];
  }

  measure(cost: Cost | undefined, measure: (solution: string) => number): number {
    const { verdict, solution } = this.attempt(cost);
    if (solution !== undefined) return measure(solution);
    return verdict === "no route" ? NO_SOLUTION : Number.NaN;
  }
}

function backtrackingOf(puzzle: Puzzle, solution: string): number {
  const visited = new Set([puzzle.start?.[0]]);
  playBack(puzzle, solution, (state) => visited.add(state[0]));
  return solution.length && 1 - (visited.size - 1) / solution.length;
}

/** A door is needed if the level cannot be won with a wall in its place. One that the solution does not open is not. */
function countNeededDoors({ puzzle, budget }: Solutions, solution: string): number {
  const opened = new Set<number>();
  playBack(puzzle, solution, (_state, from, side) => opened.add(from + puzzle.steps[side]));
  const doors = puzzle.items.filter(({ role, cell }) => role === "door" && opened.has(cell));
  // The searches share one budget, so that the time does not grow with the number of doors.
  const share = { states: Math.max(STATES_IN_A_RUN, budget.states / doors.length) };
  return doors.reduce((needed, { cell }) => {
    const { verdict } = solve({ ...puzzle, ground: puzzle.ground.with(cell, WALL) }, "moves", share);
    return verdict === "unknown" ? Number.NaN : needed + Number(verdict === "no route");
  }, 0);
}

interface SolutionMetric {
  readonly description: string;
  /** Whether a legend has it. By default, every legend with roles has. */
  suits?(legend: Legend): boolean;
  measure(solutions: Solutions): number;
}

const hasBoxes = (legend: Legend): boolean => hasRole(legend, "box");
const hasDoors = (legend: Legend): boolean => hasRole(legend, "door");

const METRICS: Readonly<Record<string, SolutionMetric>> = {
  unsolved: {
    description: "0 if the solver finds a solution; otherwise up to 1, the farther it stays from one",
    measure: (solutions) => (solutions.rating ? 0 : 1 - solutions.attempt().progress),
  },
  moves: {
    description: "the length of a shortest solution; -1 if there is none",
    measure: (solutions) => solutions.measure("moves", ({ length }) => length),
  },
  pushes: {
    description: "the fewest pushes of any solution; -1 if there is none",
    measure: (solutions) =>
      solutions.rating?.pushes ??
      solutions.measure(
        solutions.puzzle.boxes > 0 ? "pushes" : "moves",
        (solution) => solution.replace(/[a-z]/g, "").length,
      ),
  },
  boxChanges: {
    description: "the fewest changes from one box to another, among the solutions with the fewest pushes",
    suits: (legend) =>
      hasBoxes(legend) &&
      legend.kinds.every(({ role }) => !role || ["player", "box", "target", "hazard"].includes(role)),
    measure: (solutions) => solutions.rating?.boxChanges ?? solutions.measure("pushes", () => Number.NaN),
  },
  backtracking: {
    description: "the share of a shortest solution's moves that end where the hero has stood before",
    measure: (solutions) =>
      solutions.measure("moves", (solution) => backtrackingOf(solutions.puzzle, solution)),
  },
  neededDoors: {
    description: "the doors that every solution opens",
    suits: hasDoors,
    measure: (solutions) => solutions.measure("moves", (solution) => countNeededDoors(solutions, solution)),
  },
  spareDoors: {
    description: "the doors that some solution leaves shut",
    suits: hasDoors,
    measure: (solutions) =>
      solutions.measure(
        "moves",
        (solution) =>
          solutions.puzzle.items.filter(({ role }) => role === "door").length -
          countNeededDoors(solutions, solution),
      ),
  },
  traps: {
    description: "the states that the hero can reach alive, and from which it can no longer win",
    suits: (legend) => !hasBoxes(legend),
    measure: (solutions) => {
      const { puzzle, budget } = solutions;
      return solutions.measure("moves", () => (puzzle.start ? countTraps(puzzle, puzzle.start, budget) : 0));
    },
  },
};

/** The description of each metric that a legend's roles give. */
export function solutionMetricsOf(legend: Legend): Record<string, string> {
  const own = Object.entries(METRICS).filter(([, { suits }]) => legend.hasRoles && (suits?.(legend) ?? true));
  return Object.fromEntries(own.map(([name, { description }]) => [name, description]));
}

/** @param isThorough Whether each level gets the solver's full budget. A level that is solved has the same metrics either way. */
export function createSolutionMeter(
  legend: Legend,
  size: Size,
  wanted: ReadonlySet<string>,
  isThorough: boolean,
): Meter {
  const names = Object.keys(solutionMetricsOf(legend)).filter((name) => wanted.has(name));
  const inARun = STATES_IN_A_RUN + STATES_PER_CELL * size.width * size.height;
  const budget = { states: isThorough ? MOST_STATES : Math.min(MOST_STATES, inARun) };
  const key = ratingKeyOf(legend, size);
  return (level: Level, metrics) => {
    if (names.length === 0) return;
    const solutions = new Solutions(puzzleOf(level, legend), budget, recallRating(level.tiles, key));
    for (const name of names) metrics[name] = METRICS[name].measure(solutions);
  };
}
