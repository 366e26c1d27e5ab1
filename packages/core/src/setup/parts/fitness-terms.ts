import type { FitnessConfig, Range } from "../../contract/config.js";
import type { Scorer } from "../../contract/fitness.js";

interface Term {
  readonly metric: string;
  readonly min: number;
  readonly max: number;
  readonly factor: number;
}

/** A term that cannot count is dropped, so that its metric need not be measured. */
function termsOf<Entry>(
  entries: Readonly<Record<string, Entry>> = {},
  read: (entry: Entry) => [Range, number],
): Term[] {
  return Object.entries(entries)
    .map(([metric, entry]) => {
      const [{ min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY }, factor] = read(entry);
      return { metric, min, max, factor };
    })
    .filter(({ factor }) => factor !== 0);
}

function isWithin(value: number, { min, max }: Term): boolean {
  return value >= min && value <= max;
}

/** Adds a config's weights, targets and penalties to a plug-in's function, and applies its gates. */
export function combineTerms(fitness: FitnessConfig, own?: Scorer): Scorer {
  const weights = termsOf(fitness.weights, (weight) => [{}, weight]);
  const targets = termsOf(fitness.targets, (target) => [target, target.weight ?? 1]);
  const penalties = termsOf(fitness.penalties, (penalty) => [penalty, penalty.amount]);
  const gates = termsOf(fitness.gates, (gate) => [gate, 1]);
  const steps = [...penalties, ...gates];
  const terms = [...weights, ...targets, ...penalties, ...gates];
  return {
    metrics: [...terms.map(({ metric }) => metric), ...(own?.metrics ?? [])],
    difficulty: own?.difficulty,
    score(metrics, level) {
      for (const { metric } of steps) if (Number.isNaN(metrics[metric])) return Number.NaN;
      for (const gate of gates) if (!isWithin(metrics[gate.metric], gate)) return 0;
      let sum = own ? own.score(metrics, level) : 0;
      for (const { metric, factor } of weights) sum += factor * metrics[metric];
      for (const { metric, min, max, factor } of targets) {
        sum -= factor * Math.max(0, min - metrics[metric], metrics[metric] - max);
      }
      for (const penalty of penalties) if (!isWithin(metrics[penalty.metric], penalty)) sum -= penalty.factor;
      return sum;
    },
  };
}
