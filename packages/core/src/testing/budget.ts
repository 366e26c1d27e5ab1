import type { Context } from "./options.js";

/** A check that took less than this share of its time will not be cut short when it is repeated. */
export const SAFE_SHARE = 0.25;

/** Limits the measuring in one check: to a number of levels if the options give `measures`, and otherwise by time. */
export class Budget {
  /** How many levels have been measured. */
  spent = 0;
  readonly #measures?: number;
  readonly #milliseconds: number;
  readonly #start = performance.now();

  constructor({ measures, effort, hangSeconds }: Context) {
    this.#measures = measures;
    this.#milliseconds = 1000 * effort * hangSeconds;
  }

  get #shareUsed(): number {
    return this.#measures
      ? this.spent / this.#measures
      : (performance.now() - this.#start) / this.#milliseconds;
  }

  get isUsedUp(): boolean {
    return this.#shareUsed >= 1;
  }

  /** Whether a repeat of the check might run out of budget sooner. */
  get isTight(): boolean {
    return this.#shareUsed >= SAFE_SHARE;
  }
}
