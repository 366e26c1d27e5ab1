/** A seeded random number generator. An operator must use no other source of randomness. */
export interface Random {
  /** Uniform from 0 up to, but not including, 1. */
  float(): number;
  /** A whole number from 0 to `count` - 1. */
  below(count: number): number;
  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number;
  /** True with the given probability. */
  chance(probability: number): boolean;
  /** Normal, with mean 0 and variance 1. */
  normal(): number;
  /** One of the items, each as likely as the others. */
  pick<Item>(items: ArrayLike<Item>): Item;
  /** An index, drawn in proportion to its weight. No weight may be negative, and at least one must be above 0. */
  weighted(weights: ArrayLike<number>): number;
  /**
   * How many trials fail before the first success, or Infinity for a probability of 0. Use it to visit 1% of a genome
   * in 1% of the time that calling `chance` for each position would take.
   */
  skip(probability: number): number;
}
