import type { Random } from "@evolevel/contract";

const TWO_TO_THE_32 = 2 ** 32;

// Each mating uses the stream with the mating's number. Negative streams are for choices made once per generation.
export const PLANNING_STREAM = -1;
export const MIGRATION_STREAM = -2;
export const SURVIVAL_STREAM = -3;
export const ARRIVAL_STREAM = -4;
export const PLAYTEST_STREAM = -5;

/** A random stream depends on this key and on its own number, and on nothing else. */
export interface StreamKey {
  readonly seed: number;
  readonly island: number;
  readonly generation: number;
}

/** MurmurHash3's finaliser: a one-to-one mix in which every input bit flips about half the output. */
function avalanche(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/**
 * The sfc32 generator, which can be reseeded in place. A run opens a stream for every mating, and a library would
 * allocate a new generator each time.
 */
export class Stream implements Random {
  readonly #state = new Int32Array(4);
  readonly #skipCache = new Float64Array(2);

  /** Goes to the start of a stream. Under one seed, no two keys share a starting state. */
  open({ seed, island, generation }: StreamKey, number: number): this {
    let a = avalanche(seed | 0);
    let b = avalanche(generation ^ a);
    let c = avalanche(number ^ b);
    let d = avalanche(island ^ avalanche(Math.floor(seed / TWO_TO_THE_32) + 0x9e3779b9));
    // This is `#next`, spelt out so that the state stays in registers.
    for (let round = 0; round < 8; round++) {
      const result = (a + b + d++) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + result) | 0;
    }
    const state = this.#state;
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
    return this;
  }

  #next(): number {
    const state = this.#state;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    state[3]++;
    return result;
  }

  float(): number {
    return (this.#next() >>> 0) / TWO_TO_THE_32;
  }

  below(count: number): number {
    return Math.floor(this.float() * count);
  }

  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  chance(probability: number): boolean {
    return this.float() < probability;
  }

  // V8 computes log and cos in software, so they give the same bits on every machine.
  normal(): number {
    return Math.sqrt(-2 * Math.log(1 - this.float())) * Math.cos(2 * Math.PI * this.float());
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  weighted(weights: ArrayLike<number>): number {
    let total = 0;
    for (let i = 0; i < weights.length; i++) total += weights[i];
    const point = this.float() * total;
    let index = 0;
    for (let sum = weights[0]; sum <= point && index < weights.length - 1; ) sum += weights[++index];
    return index;
  }

  skip(probability: number): number {
    if (probability <= 0) return Number.POSITIVE_INFINITY;
    if (probability >= 1) return 0;
    // Operators skip many times with one probability, and a logarithm costs as much as the rest.
    if (probability !== this.#skipCache[0]) {
      this.#skipCache[0] = probability;
      this.#skipCache[1] = Math.log1p(-probability);
    }
    return Math.floor(Math.log1p(-this.float()) / this.#skipCache[1]);
  }
}

/** Opens a stream that belongs to no island or generation. One seed has many streams. */
export function seededRandom(seed: number, stream: number = 0): Random {
  return new Stream().open({ seed, island: 0, generation: 0 }, stream);
}
