/** A table holds at most this many 32-bit words of states, which is 64 MiB. */
const MOST_WORDS = 2 ** 24;
const FIRST_CAPACITY = 256;

export function grown(array: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** A set of states of one length. It numbers them in the order of their arrival, so it serves as a queue too. */
export class StateTable {
  count = 0;
  /** For each state, what the search noted about how it was reached. */
  origins = new Int32Array(FIRST_CAPACITY);
  readonly #words: number;
  readonly #limit: number;
  #states: Int32Array;
  /** Open addressing, at most half full. A slot holds a state's number plus 1, or else 0. */
  #slots = new Int32Array(2 * FIRST_CAPACITY);

  constructor(words: number, mostStates: number) {
    this.#words = words;
    this.#limit = Math.ceil(Math.min(mostStates, MOST_WORDS / words));
    this.#states = new Int32Array(words * Math.min(FIRST_CAPACITY, this.#limit + 4));
  }

  /** A search must stop then, after adding at most four more states. */
  get isFull(): boolean {
    return this.count >= this.#limit;
  }

  read(id: number, state: Int32Array): void {
    for (let word = 0; word < this.#words; word++) state[word] = this.#states[id * this.#words + word];
  }

  /** Returns the state's number. It is new if that equals the `count` before the call. */
  add(state: Int32Array, origin: number): number {
    const words = this.#words;
    const mask = this.#slots.length - 1;
    let slot = this.#hashOf(state, 0) & mask;
    for (; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      const first = (this.#slots[slot] - 1) * words;
      let word = 0;
      while (word < words && this.#states[first + word] === state[word]) word++;
      if (word === words) return this.#slots[slot] - 1;
    }
    const id = this.count++;
    for (let word = 0; word < words; word++) this.#states[id * words + word] = state[word];
    this.origins[id] = origin;
    this.#slots[slot] = id + 1;
    if (this.count === this.origins.length) this.#grow();
    return id;
  }

  #hashOf(states: Int32Array, first: number): number {
    let hash = 0;
    for (let word = first; word < first + this.#words; word++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ states[word], 0x9e3779b1);
    return hash ^ (hash >>> 15);
  }

  #grow(): void {
    const capacity = 2 * this.count;
    this.#states = grown(this.#states, this.#words * Math.min(capacity, this.#limit + 4));
    this.origins = grown(this.origins, capacity);
    this.#slots = new Int32Array(2 * capacity);
    for (let id = 0; id < this.count; id++) {
      let slot = this.#hashOf(this.#states, id * this.#words) & (2 * capacity - 1);
      while (this.#slots[slot] !== 0) slot = (slot + 1) & (2 * capacity - 1);
      this.#slots[slot] = id + 1;
    }
  }
}
