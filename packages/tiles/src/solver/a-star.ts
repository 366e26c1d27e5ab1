// The solver for plain Sokoban. It searches over pushes, and finds the walks between them with a flood.
//
// A* is exact here because its estimate, the cheapest matching of boxes with targets, falls by at most 1 with a push.
// So the first time that a state leaves the queue, it has been reached at the least cost.
import type { Attempt } from "@evolevel/contract";
import { Flood, movesWhere, UNREACHED } from "@evolevel/toolkit/grid";
import { HAZARD, LETTERS, type Puzzle, type State, WALL } from "../rules/puzzle.js";
import { moveBox, tasksLeft } from "../rules/step.js";
import { BOX, createFreezeTest, FIXED, FREE, pushDistances } from "./deadlocks.js";
import { createMatching, UNMATCHABLE } from "./matching.js";
import { type Budget, type Cost, KEEP_ALIVE_MASK, MOST_PROGRESS } from "./search.js";
import { grown, StateTable } from "./state-table.js";

const WALKS = movesWhere(3, (_, to) => to === FREE);
/** A queued push is four words: the state that it starts from, its box's place times 4 plus its side, its cost, and the next push of its bucket. */
const [PARENT, PUSH, COST, NEXT, PUSH_WORDS] = [0, 1, 2, 3, 4];
/** Each state of the budget allows about this many steps of floods and matchings. */
const WORK_PER_STATE = 250;

class AStar {
  readonly #puzzle: Puzzle;
  readonly #start: State;
  readonly #cost: Cost;
  readonly #flood: Flood;
  readonly #board: Uint8Array;
  readonly #isDead: Uint8Array;
  readonly #estimate: (state: State) => number;
  readonly #isDeadlocked: (cell: number) => boolean;
  readonly #state: State;
  readonly #child: State;
  #pushes = new Int32Array(64 * PUSH_WORDS);
  /** Where the next push is written. The first stands for the start. */
  #end = PUSH_WORDS;
  /** For each estimated total cost, the push that was queued last. */
  readonly #buckets: number[] = [];

  constructor(puzzle: Puzzle, start: State, cost: Cost) {
    const { ground, boxes, targets } = puzzle;
    this.#puzzle = puzzle;
    this.#start = start;
    this.#cost = cost;
    this.#flood = new Flood(puzzle, FIXED);
    this.#board = this.#flood.tiles;
    this.#board.set(ground.map((kind) => (kind === WALL || kind === HAZARD ? FIXED : FREE)));
    const distances = pushDistances(puzzle, this.#board);
    this.#isDead = ground.map((_, cell) =>
      Number(targets.every((_, place) => distances[cell * targets.length + place] === UNMATCHABLE)),
    );
    this.#estimate = createMatching(boxes, targets.length, distances);
    this.#isDeadlocked = createFreezeTest(puzzle, this.#board, this.#isDead);
    this.#state = start.slice();
    this.#child = start.slice();
  }

  solve({ states, keepAlive }: Budget): Attempt {
    const { boxes, targets, ground } = this.#puzzle;
    const state = this.#state;
    const closed = new StateTable(state.length, states);
    const mostPushes = Math.min(
      states,
      (states * WORK_PER_STATE) / (ground.length / 2 + boxes * targets.length),
    );
    let fewestLeft = tasksLeft(this.#puzzle, state);
    const failure = (verdict: Attempt["verdict"]): Attempt => ({
      verdict,
      progress: Math.min(MOST_PROGRESS, 1 - fewestLeft / boxes),
    });

    this.#load(state);
    this.#expand(closed.add(state, 0), 0);
    for (let total = 0; total < this.#buckets.length && fewestLeft > 0; ) {
      const push = this.#buckets[total];
      if (!push) {
        total++;
        continue;
      }
      if (closed.isFull || this.#end > mostPushes * PUSH_WORDS) return failure("unknown");
      this.#buckets[total] = this.#pushes[push + NEXT];
      this.#setBoxes(FREE);
      closed.read(this.#pushes[push + PARENT], state);
      this.#applyPush(state, this.#pushes[push + PUSH]);
      // The hero's region is part of a state only if walking is free, so otherwise a known state needs no flood.
      if (this.#cost === "pushes") this.#load(state);
      const known = closed.count;
      if (closed.add(state, push) < known) continue;
      if (this.#cost === "moves") this.#load(state);
      if ((known & KEEP_ALIVE_MASK) === 0) keepAlive?.();
      fewestLeft = Math.min(fewestLeft, tasksLeft(this.#puzzle, state));
      this.#expand(known, this.#pushes[push + COST]);
    }
    return fewestLeft > 0
      ? failure("no route")
      : { verdict: "beaten", progress: 1, solution: this.#solutionOf(closed) };
  }

  #setBoxes(value: number): void {
    for (let place = 1; place < this.#state.length; place++) this.#board[this.#state[place]] = value;
  }

  #floodFrom(hero: number): void {
    this.#flood.clear();
    this.#flood.addSource(hero);
    this.#flood.spread(WALKS);
  }

  /** Puts the state on the board. If walking is free, all the hero's cells are one state, so the first stands for them. */
  #load(state: State): void {
    this.#setBoxes(BOX);
    this.#floodFrom(state[0]);
    const { order, reached } = this.#flood;
    if (this.#cost === "pushes")
      for (let i = 1; i < reached; i++) if (order[i] < state[0]) state[0] = order[i];
  }

  #applyPush(state: State, push: number): void {
    state[0] = state[push >> 2];
    moveBox(state, this.#puzzle.boxes, push >> 2, state[0] + this.#puzzle.steps[push & 3]);
  }

  #expand(id: number, costSoFar: number): void {
    const { boxes, steps } = this.#puzzle;
    const board = this.#board;
    for (let push = 4; push < 4 * (boxes + 1); push++) {
      const from = this.#state[push >> 2];
      const to = from + steps[push & 3];
      const walk = this.#flood.distance[from - steps[push & 3]];
      if (walk === UNREACHED || board[to] !== FREE || this.#isDead[to]) continue;
      board[from] = FREE;
      board[to] = BOX;
      const isDeadlocked = this.#isDeadlocked(to);
      board[from] = BOX;
      board[to] = FREE;
      if (isDeadlocked) continue;
      for (let place = 1; place <= boxes; place++) this.#child[place] = this.#state[place];
      this.#applyPush(this.#child, push);
      const estimate = this.#estimate(this.#child);
      if (estimate < UNMATCHABLE)
        this.#enqueue(id, push, costSoFar + 1 + (this.#cost === "moves" ? walk : 0), estimate);
    }
  }

  #enqueue(parent: number, push: number, cost: number, estimate: number): void {
    if (this.#end === this.#pushes.length) this.#pushes = grown(this.#pushes, 2 * this.#end);
    while (this.#buckets.length <= cost + estimate) this.#buckets.push(0);
    this.#pushes[this.#end + PARENT] = parent;
    this.#pushes[this.#end + PUSH] = push;
    this.#pushes[this.#end + COST] = cost;
    this.#pushes[this.#end + NEXT] = this.#buckets[cost + estimate];
    this.#buckets[cost + estimate] = this.#end;
    this.#end += PUSH_WORDS;
  }

  /** Plays the pushes that led to the last state again, with a shortest walk before each. */
  #solutionOf({ origins, count }: StateTable): string {
    const pushes: number[] = [];
    for (let id = count - 1; id > 0; id = this.#pushes[origins[id] + PARENT])
      pushes.push(this.#pushes[origins[id] + PUSH]);
    const { steps } = this.#puzzle;
    const { distance } = this.#flood;
    const state = this.#state;
    this.#setBoxes(FREE);
    state.set(this.#start);
    let solution = "";
    for (const push of pushes.reverse()) {
      this.#setBoxes(BOX);
      this.#floodFrom(state[push >> 2] - steps[push & 3]);
      for (let cell = state[0]; distance[cell] > 0; ) {
        const side = steps.findIndex((step) => distance[cell + step] === distance[cell] - 1);
        solution += LETTERS[side];
        cell += steps[side];
      }
      solution += LETTERS[push & 3].toUpperCase();
      this.#setBoxes(FREE);
      this.#applyPush(state, push);
    }
    return solution;
  }
}

export function searchAStar(puzzle: Puzzle, start: State, cost: Cost, budget: Budget): Attempt {
  return new AStar(puzzle, start, cost).solve(budget);
}
