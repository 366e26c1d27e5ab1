import type { AnyScorer, FitnessConfig, Level, Metrics, Range, Term } from "@evolevel/contract";
import { quote } from "@evolevel/contract/helpers";
import { type Eventually, isPromise } from "../../common/eventually.js";

/** A config's whole fitness. */
export interface Fitness extends Pick<AnyScorer, "metrics" | "difficulty" | "score"> {
  /** The terms add up to the score. */
  explain(metrics: Readonly<Metrics>, level: Level): Promise<Term[]>;
}

interface Rule {
  readonly metric: string;
  readonly min: number;
  readonly max: number;
  readonly factor: number;
}

/** The relative error that is allowed for adding the same terms in another order. */
const ROUNDING = 1e-9;

export function addUpTo(terms: readonly Term[], total: number): boolean {
  const rest = terms.reduce((left, { value }) => left - value, total);
  return Math.abs(rest) <= ROUNDING * terms.reduce((size, { value }) => size + Math.abs(value), 1);
}

/** Drops rules with a factor of 0, so that their metrics need not be measured. */
function rulesOf<Entry>(
  entries: Readonly<Record<string, Entry>> = {},
  read: (entry: Entry) => [Range, number],
): Rule[] {
  return Object.entries(entries)
    .map(([metric, entry]) => {
      const [{ min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY }, factor] = read(entry);
      return { metric, min, max, factor };
    })
    .filter(({ factor }) => factor !== 0);
}

function isWithin({ metric, min, max }: Rule, metrics: Readonly<Metrics>): boolean {
  return metrics[metric] >= min && metrics[metric] <= max;
}

function weighed({ metric, factor }: Rule, metrics: Readonly<Metrics>): number {
  return factor * metrics[metric];
}

function missed({ metric, min, max, factor }: Rule, metrics: Readonly<Metrics>): number {
  return -factor * Math.max(0, min - metrics[metric], metrics[metric] - max);
}

function penalised(rule: Rule, metrics: Readonly<Metrics>): number {
  return isWithin(rule, metrics) ? 0 : -rule.factor;
}

function termOf({ metric, min, max }: Rule, value: number, note?: string): Term {
  return { name: metric, value, metric, min, max, ...(note && { note }) };
}

/** A fitness function may return nothing to reject a level. Any other score that is not a number is an error. */
function checked(score: unknown): number {
  if (typeof score === "number" || !score) return score as number;
  throw new TypeError(`its score is the ${typeof score} ${quote(score)}, which is not a number`);
}

/** Returns a fitness function's terms. Any part of the score that they leave out becomes a term called `name`. */
async function explainOwn(own: AnyScorer, name: string, metrics: Metrics, level: Level): Promise<Term[]> {
  const score = checked(await own.score(metrics, level)) ?? Number.NaN;
  if (!own.explain) return [{ name, value: score }];
  const terms = await own.explain(metrics, level);
  const rest = terms.reduce((left, { value }) => left - value, score);
  return addUpTo(terms, score) ? [...terms] : [...terms, { name, value: rest }];
}

/** Adds a config's weights, targets and penalties to a plug-in's function, and applies its gates. */
export function combineTerms(fitness: FitnessConfig, own?: AnyScorer): Fitness {
  const weights = rulesOf(fitness.weights, (weight) => [{}, weight]);
  const targets = rulesOf(fitness.targets, (target) => [target, target.weight ?? 1]);
  const penalties = rulesOf(fitness.penalties, (penalty) => [penalty, penalty.amount]);
  const gates = rulesOf(fitness.gates, (gate) => [gate, 1]);
  const steps = [...penalties, ...gates];

  function addTerms(score: number, metrics: Readonly<Metrics>): number {
    // No term may turn a rejection into a number.
    if (typeof score !== "number") return score;
    let sum = score;
    for (const rule of weights) sum += weighed(rule, metrics);
    for (const rule of targets) sum += missed(rule, metrics);
    for (const rule of penalties) sum += penalised(rule, metrics);
    return sum;
  }

  async function addTermsLater(score: unknown, metrics: Readonly<Metrics>): Promise<number> {
    return addTerms(checked(await score), metrics);
  }

  return {
    metrics: [...weights, ...targets, ...steps].map(({ metric }) => metric).concat(own?.metrics ?? []),
    difficulty: own?.difficulty,
    score(metrics, level): Eventually<number> {
      for (const { metric } of steps) if (Number.isNaN(metrics[metric])) return Number.NaN;
      for (const gate of gates) if (!isWithin(gate, metrics)) return 0;
      const score = own ? own.score(metrics, level) : 0;
      return isPromise(score) ? addTermsLater(score, metrics) : addTerms(checked(score), metrics);
    },
    async explain(metrics, level) {
      const closed = gates.filter((gate) => !isWithin(gate, metrics));
      if (closed.length > 0) return closed.map((gate) => termOf(gate, 0, "a gate: the fitness is 0"));
      return [
        ...(own ? await explainOwn(own, String(fitness.name), metrics, level) : []),
        ...weights.map((rule) => termOf(rule, weighed(rule, metrics), `weight ${rule.factor}`)),
        ...targets.map((rule) => termOf(rule, missed(rule, metrics))),
        ...penalties.map((rule) => termOf(rule, penalised(rule, metrics), "penalty")),
        ...gates.map((rule) => termOf(rule, 0, "gate")),
      ];
    },
  };
}
