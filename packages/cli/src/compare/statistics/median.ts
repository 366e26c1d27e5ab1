import { median } from "@evolevel/core/internal";

const CONFIDENCE = 0.95;

export interface Median {
  readonly median: number;
  readonly interval: readonly [low: number, high: number];
  /** The chance that such an interval holds the true median: 0.95 or more, from six values on. */
  readonly confidence: number;
}

/**
 * The median, with an interval between two of the values that holds for any distribution. Each value lies below the
 * true median by the toss of a coin, so the binomial distribution says how many to leave out at each end.
 */
export function medianOf(values: readonly number[]): Median {
  const sorted = values.toSorted((a, b) => a - b);
  const count = sorted.length;
  // In logarithms, since 2 to the power of -count is 0 from about a thousand values on.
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
