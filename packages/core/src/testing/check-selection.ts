import { isDeepStrictEqual as isSame } from "node:util";
import type { Choice, Selection, SelectionPart, Selector } from "@evolevel/contract";
import fc from "fast-check";
import { checkIndex } from "../common/check-index.js";
import { seededRandom } from "../common/stream.js";
import { choicesOf, describeChoice, usesOf } from "./choices.js";
import { examine } from "./examine.js";
import { type Outcome, Violation } from "./finding.js";
import { madeUpFitness, SPREADS, type Spread } from "./made-up-scores.js";
import { accepted, checkKeys, make } from "./make.js";
import type { Context } from "./options.js";
import { call, type Watched } from "./watch.js";

interface Round {
  readonly choice: Choice;
  readonly candidates: number;
  readonly matings: number;
  readonly spread: Spread;
  readonly seed: number;
}

/** The inner selections to give a selection that combines others. */
const PARTS: readonly SelectionPart[] = [
  { share: 0.75, selector: { picker: (fitness) => (_draw, random) => random.below(fitness.length) } },
  { share: 0.25, selector: { picker: (fitness) => (draw) => draw % fitness.length } },
];

function* makeSelector(selection: Selection, choice: Choice): Watched<Selector> {
  const who = `selection "${choice.name}"`;
  const selector = yield* make(who, selection, choice, selection.combines ? PARTS : []);
  checkKeys(who, selector, ["picker"], ["prepare"]);
  return selector;
}

function* checkRound(
  selection: Selection,
  { choice, candidates, matings, spread, seed }: Round,
): Watched<void> {
  const who = `selection "${choice.name}"`;
  const given = madeUpFitness(candidates, spread, seededRandom(seed));
  const fitness = given.slice();

  function* prepare(selector: Selector, merit: Float64Array): Watched<Float64Array> {
    const table = yield* call(who, () => selector.prepare?.(merit, matings, seededRandom(seed, 1)));
    return Float64Array.from(table ?? []);
  }

  function* pickAll(selector: Selector, prepared: Float64Array, order: number[]): Watched<number[]> {
    const table = prepared.slice();
    const pick = yield* call(who, () => selector.picker(fitness, matings, table));
    const picks: number[] = [];
    for (const mating of order) {
      const random = seededRandom(seed, 2 + mating);
      for (const draw of [2 * mating, 2 * mating + 1])
        picks[draw] = yield* call(who, () => checkIndex(pick(draw, random), candidates, "a parent"));
    }
    if (!isSame(fitness, given)) throw new Violation(who, "writes to the fitness, which it may only read");
    if (!isSame(table, prepared))
      throw new Violation(who, "writes to its table as it picks, while other threads read it");
    return picks;
  }

  const selector = yield* makeSelector(selection, choice);
  const order = Array.from({ length: matings }, (_, mating) => mating);
  const table = yield* prepare(selector, fitness);
  const picks = yield* pickAll(selector, table, order);
  // Preparing another batch in between exposes any state that the selector keeps between batches.
  yield* prepare(selector, madeUpFitness(candidates, "all scored", seededRandom(seed + 1)));
  if (!isSame(yield* prepare(selector, given.slice()), table))
    throw new Violation(who, "prepares different tables for the same fitness and seed");
  // Another thread has a selector of its own, which has prepared nothing.
  if (!isSame(yield* pickAll(yield* makeSelector(selection, choice), table, order.reverse()), picks))
    throw new Violation(
      who,
      "picks other parents on another thread or in another order, so it is not seeded or keeps state",
    );
}

/** Tries a selection on made-up merits. */
export function* checkSelection({ registry, seed, runs }: Context, name: string): Watched<Outcome> {
  const selection = registry.selections.get(name);
  const choices = [{ name }, ...usesOf(registry, "selection", name, selection).map(({ choice }) => choice)];
  const bases = yield* accepted(choices, (choice) => makeSelector(selection, choice));
  const { culprit: _, ...outcome } = yield* examine<Round>({
    cases: fc.record({
      choice: fc.oneof(...bases.map((base) => choicesOf(base, selection))),
      candidates: fc.integer({ min: 1, max: 40 }),
      matings: fc.integer({ min: 1, max: 20 }),
      spread: fc.constantFrom(...SPREADS),
      seed: fc.nat(),
    }),
    seed,
    runs,
    test: (round) => checkRound(selection, round),
    describe: (round) => [
      `selection ${describeChoice(round.choice)}`,
      `candidates ${round.candidates}, matings ${round.matings}, seed ${round.seed}`,
      `made-up scores: ${round.spread}`,
    ],
  });
  return outcome;
}
