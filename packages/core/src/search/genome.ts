export const WORD_BYTES = Int32Array.BYTES_PER_ELEMENT;

export function wordsIn(genomeBytes: number): number {
  return Math.ceil(genomeBytes / WORD_BYTES);
}

/** One thread's own copy of a genome. Operators see it as bytes, and the engine copies it as words. */
export class Genome {
  readonly words: Int32Array;
  readonly bytes: Uint8Array;

  constructor(genomeBytes: number) {
    this.words = new Int32Array(wordsIn(genomeBytes));
    this.bytes = new Uint8Array(this.words.buffer, 0, genomeBytes);
  }

  equals(other: Genome): boolean {
    const own = this.words;
    const others = other.words;
    for (let i = 0; i < own.length; i++) if (own[i] !== others[i]) return false;
    return true;
  }
}
