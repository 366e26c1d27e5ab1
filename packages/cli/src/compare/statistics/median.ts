import { median } from "@evolevel/core/internal";

const CONFIDENCE = 0.95;

export interface Median {
  readonly median: number;
  readonly interval: readonly [low: number, high: number];
  /** The chance that the interval holds the true median. It is at least 0.95 if there are six or more values. */
  readonly confidence: number;
}

/**
 * The median, with a confidence interval that holds for any distribution. Each value has an even chance of lying below
 * the true median, so the binomial distribution says how many values to leave out at each end.
 */
export function medianOf(values: readonly number[]): Median {
  const sorted = values.toSorted((a, b) => a - b);
  const count = sorted.length;
  // Computed in logarithms, since 2 ** -count underflows to 0 at about a thousand values.
  let logChance = -count * Math.LN2;
  let confidence = 1 - 2 * Math.exp(logChance);
  let leftOut = 0;
  for (; ; leftOut++) {
    logChance += Math.log((count - leftOut) / (leftOut + 1));
    const narrower = confidence - 2 * Math.exp(logChance);
    if (narrower < CONFIDENCE) break;
    confidence = narrower;
  }
  return {
    median: median(values),
    interval: [sorted[leftOut], sorted[count - 1 - leftOut]],
    confidence,
  };
}
