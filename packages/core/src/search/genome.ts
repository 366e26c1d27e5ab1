export const WORD_BYTES = Int32Array.BYTES_PER_ELEMENT;

export function wordsIn(genomeBytes: number): number {
  return Math.ceil(genomeBytes / WORD_BYTES);
}

/** One thread's own copy of a genome. Operators see it as bytes, and the engine copies it as words. */
export class Genome {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;

  constructor(genomeBytes: number) {
    this.words = new Int32Array(new ArrayBuffer(wordsIn(genomeBytes) * WORD_BYTES));
    this.bytes = new Uint8Array(this.words.buffer, 0, genomeBytes);
  }
}

/** The index of the first word in which two genomes differ, or -1 if they are the same. */
export function findDifference({ words: one }: Genome, { words: other }: Genome): number {
  for (let word = 0; word < one.length; word++) if (one[word] !== other[word]) return word;
  return -1;
}
