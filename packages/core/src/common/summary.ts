export interface Summary {
  readonly worst: number;
  readonly lowerQuartile: number;
  readonly median: number;
  readonly upperQuartile: number;
  readonly best: number;
}

/** Interpolates between the nearest values, as NumPy, R and spreadsheets do by default. */
function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === above ? below : below * (1 - (place % 1)) + above * (place % 1);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function summarise(values: readonly number[]): Summary {
  const [worst, lowerQuartile, median, upperQuartile, best] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
    quantile(values, share),
  );
  return { worst, lowerQuartile, median, upperQuartile, best };
}
