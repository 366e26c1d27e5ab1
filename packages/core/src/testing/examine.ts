// Searches for a case that violates a property, and shrinks it. fast-check makes the cases, but its runner cannot
// yield.
import fc from "fast-check";
import type { Budget } from "./budget.js";
import type { Outcome, Violation } from "./finding.js";
import { violationOf, type Watched } from "./watch.js";

const MOST_SHRINKS = 1000;

export interface Search<Case> {
  readonly cases: fc.Arbitrary<Case>;
  readonly seed: number;
  readonly runs: number;
  /** Throws a `Violation`. */
  test(one: Case): Watched<void>;
  describe(one: Case): string[];
  /** Whether a part may refuse the case's settings. By default it may. */
  mayRefuse?(one: Case, culprit: string): boolean;
  /** Limits a test that measures levels. */
  readonly budget?: Budget;
}

/** Wraps an arbitrary so that sampling returns each case with the context needed to shrink it. */
class Shrinkable<Case> extends fc.Arbitrary<fc.Value<Case>> {
  readonly #cases: fc.Arbitrary<Case>;

  constructor(cases: fc.Arbitrary<Case>) {
    super();
    this.#cases = cases;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<fc.Value<Case>> {
    return new fc.Value(this.#cases.generate(random, bias), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is fc.Value<Case> {
    return false;
  }

  shrink(): fc.Stream<fc.Value<fc.Value<Case>>> {
    return fc.Stream.nil();
  }
}

/** Draws cases. Raising `runs` only adds cases after the same first ones. */
export function* sample<Case>(cases: fc.Arbitrary<Case>, seed: number, runs: number): Watched<Case[]> {
  yield;
  return fc.sample(cases, { seed, numRuns: runs });
}

/** The outcome's `culprit` is the part that caused the fault, if there is a fault. */
export function* examine<Case>(search: Search<Case>): Watched<Outcome & { readonly culprit?: string }> {
  const { cases, seed, runs, budget, mayRefuse = () => true } = search;
  let tried = 0;
  /** The smallest `measures` option with which the latest case would still be started. */
  let measures = 0;
  function* firstFailure(
    candidates: Iterable<fc.Value<Case>>,
  ): Watched<{ drawn: fc.Value<Case>; violation: Violation } | undefined> {
    for (const drawn of candidates) {
      if (tried > 0 && (budget?.isUsedUp || tried >= runs + MOST_SHRINKS)) break;
      tried++;
      measures = (budget?.spent ?? 0) + 1;
      const violation = yield* violationOf(search.test(drawn.value));
      if (violation && !(violation.kind === "refusal" && mayRefuse(drawn.value, violation.culprit)))
        return { drawn, violation };
    }
    return undefined;
  }

  let failure = yield* firstFailure(yield* sample(new Shrinkable(cases), seed, runs));
  if (!failure) {
    if (tried === runs) return {};
    const note = `Measuring is slow, so ${tried} of ${runs} cases were tried; more effort tries more.`;
    return { note, measures };
  }
  // A hang is not shrunk, because each smaller case would hang for as long again.
  while (failure.violation.kind !== "hang") {
    const smaller: typeof failure | undefined = yield* firstFailure(
      cases.shrink(failure.drawn.value_, failure.drawn.context),
    );
    if (!smaller) break;
    failure = smaller;
  }
  const { message, culprit } = failure.violation;
  return {
    fault: message,
    culprit,
    counterExample: search.describe(failure.drawn.value),
    ...(budget?.isTight && { measures }),
  };
}
