/** A seeded stream. It is the only source of chance that an operator may use. */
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
  /** An index, as likely as its weight is large. Weights may not be negative, and one must be above 0. */
  weighted(weights: ArrayLike<number>): number;
  /**
   * How many trials fail before one with that probability succeeds; Infinity for a probability of 0.
   * It visits 1% of a genome in 1% of the time that a `chance` for each place would take.
   */
  skip(probability: number): number;
}
