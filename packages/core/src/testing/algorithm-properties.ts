// The properties that an algorithm must have, checked over a few generations of made-up scores on some islands.

import { isDeepStrictEqual as isSame } from "node:util";
import type { Algorithm, Choice, IslandShape, Scores, Strategy, Turn } from "@evolevel/contract";
import { messageOf } from "@evolevel/contract/helpers";
import { checkIndex } from "../common/check-index.js";
import { fromJson, toJson } from "../common/json.js";
import { copyScores } from "../common/scores.js";
import { seededRandom } from "../common/stream.js";
import { checkPlan } from "../search/plan.js";
import { batchPartsOf, faultOf, isSequential } from "../setup/parts/strategy.js";
import { Violation } from "./finding.js";
import { madeUpScores, type Spread } from "./made-up-scores.js";
import { checkKeys, make } from "./make.js";
import { call, type Watched } from "./watch.js";

const KEYS = "metrics constraint objectives slots axes initialState plan survive matings choose".split(" ");
/** How many matings of a steady-state generation are tried. */
const MOST_MATINGS = 8;

export interface History {
  readonly choice: Choice;
  /** The first island. Each further island has one more individual. */
  readonly island: IslandShape;
  readonly islands: number;
  readonly generations: number;
  readonly spread: Spread;
  readonly seed: number;
}

/** Everything that a strategy is given in a generation, or when migrants arrive. */
interface Question {
  readonly island: IslandShape;
  readonly generation: number;
  readonly isBreeding: boolean;
  readonly parents: Scores;
  readonly newcomers: Scores;
  /** As JSON. */
  readonly state?: string;
  readonly seed: number;
}

interface Answer {
  readonly plan: unknown[];
  readonly moves: [slot: number, newcomer: number][];
  readonly state?: string;
}

function copyOf({ fitness, infeasibility, metrics }: Scores): Scores {
  return {
    fitness: fitness.slice(),
    infeasibility: infeasibility.slice(),
    metrics: metrics.map((one) => one.slice()),
  };
}

function saveState(who: string, state: unknown): string | undefined {
  if (state === undefined) return undefined;
  try {
    if (typeof state !== "object" || state === null) throw new TypeError("it must be an object or a list");
    return toJson(state);
  } catch (error) {
    throw new Violation(who, `has a state that is not plain data: ${messageOf(error).split("\n")[0]}`);
  }
}

export function* makeStrategy(algorithm: Algorithm, choice: Choice, island: IslandShape): Watched<Strategy> {
  const who = `algorithm "${choice.name}"`;
  const strategy = yield* make(who, algorithm, choice, island);
  checkKeys(who, strategy, [], KEYS);
  const fault = yield* call(who, () => faultOf(Object(strategy)));
  if (fault) throw new Violation(who, `makes a faulty strategy: ${fault}`);
  return strategy;
}

function* ask(who: string, strategy: Strategy, question: Question): Watched<Answer> {
  const [parents, newcomers] = [copyOf(question.parents), copyOf(question.newcomers)];
  const state = question.state && fromJson(question.state);
  const random = seededRandom(question.seed);
  const turn: Turn<unknown> = { generation: question.generation, random, state };
  const [plan, moves]: [Answer["plan"], Answer["moves"]] = [[], []];
  const checkSlot = (slot: number): number => checkIndex(slot, parents.fitness.length, "a slot");
  const replace = (slot: number, newcomer: number): void => {
    moves.push([checkSlot(slot), checkIndex(newcomer, newcomers.fitness.length, "a newcomer")]);
  };

  if (isSequential(strategy)) {
    for (let mating = 0; question.isBreeding && mating < Math.min(strategy.matings, MOST_MATINGS); mating++) {
      const slots = new Int32Array(4).fill(-1);
      yield* call(who, () => strategy.choose(parents, random, slots));
      plan.push(yield* call(who, () => slots.map(checkSlot)));
    }
  } else {
    if (question.isBreeding) {
      const planned = yield* call(who, () => strategy.plan(parents, turn));
      const batches = yield* call(who, () => checkPlan(planned, parents, newcomers));
      for (const batch of batches) {
        checkKeys(who, batch, [], ["size", "merit", "members", "elites"]);
        plan.push([batch.size, batch.elites, batch.merit.slice(), batch.members?.slice()]);
      }
    }
    yield* call(who, () => strategy.survive?.(parents, newcomers, replace, turn));
  }
  if (!isSame([parents, newcomers], [question.parents, question.newcomers]))
    throw new Violation(who, "writes to the scores, which it may only read");
  if (turn.state !== state) throw new Violation(who, "replaces turn.state, but must change it in place");
  return { plan, moves, state: saveState(who, state) };
}

/** The parents of the next generation. */
function survivorsOf(strategy: Strategy, { parents, newcomers }: Question, { moves }: Answer): Scores {
  if (!batchPartsOf(strategy).survive) return newcomers;
  const survivors = copyOf(parents);
  for (const [slot, newcomer] of moves) copyScores(newcomers, newcomer, survivors, slot);
  return survivors;
}

/** Runs some generations. Then repeats each call on a new strategy, in reverse order, and expects the same answers. */
export function* checkHistory(algorithm: Algorithm, history: History): Watched<void> {
  const { choice, spread, generations } = history;
  const who = `algorithm "${choice.name}"`;
  const random = seededRandom(history.seed);
  const islands: { island: IslandShape; strategy: Strategy; parents: Scores; state?: string }[] = [];
  for (let place = 0; place < history.islands; place++) {
    const island = { ...history.island, population: history.island.population + place };
    const strategy = yield* makeStrategy(algorithm, choice, island);
    const { slots = island.population, initialState } = batchPartsOf(strategy);
    const parents = madeUpScores(slots, "all unscored", strategy, random);
    islands.push({ island, strategy, parents, state: saveState(who, initialState) });
  }

  const asked: [Question, Answer][] = [];
  for (let generation = 0; generation <= generations; generation++) {
    for (const own of islands) {
      const { island, strategy } = own;
      const hasMigrants = generation > 0 && islands.length > 1 && batchPartsOf(strategy).survive;
      for (const count of hasMigrants ? [island.population, 1] : [island.population]) {
        const question: Question = {
          island,
          generation,
          isBreeding: generation > 0 && count === island.population,
          parents: own.parents,
          newcomers: madeUpScores(count, spread, strategy, random),
          state: own.state,
          seed: random.below(2 ** 31),
        };
        const answer = yield* ask(who, strategy, question);
        asked.push([question, answer]);
        own.parents = survivorsOf(strategy, question, answer);
        own.state = answer.state;
      }
    }
  }

  for (const [question, answer] of asked.reverse()) {
    if (isSame(yield* ask(who, yield* makeStrategy(algorithm, choice, question.island), question), answer))
      continue;
    throw new Violation(
      who,
      `decides generation ${question.generation} differently when it is made anew, as after a checkpoint, so it is not seeded or keeps something outside turn.state`,
    );
  }
}
