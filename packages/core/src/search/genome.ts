export const WORD_BYTES = Int32Array.BYTES_PER_ELEMENT;

/** Genomes are compared this many doubles at a time. */
const BLOCK_DOUBLES = 4;
const BLOCK_WORDS = 2 * BLOCK_DOUBLES;

export function wordsIn(genomeBytes: number): number {
  return Math.ceil(genomeBytes / WORD_BYTES);
}

/** One thread's own copy of a genome. Operators see it as bytes, and the engine copies it as words. */
export class Genome {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  /** Its whole blocks, for comparing eight bytes at once. */
  readonly doubles: Float64Array;

  constructor(genomeBytes: number) {
    this.words = new Int32Array(new ArrayBuffer(wordsIn(genomeBytes) * WORD_BYTES));
    this.bytes = new Uint8Array(this.words.buffer, 0, genomeBytes);
    const blocks = Math.floor(this.words.length / BLOCK_WORDS);
    this.doubles = new Float64Array(this.words.buffer, 0, blocks * BLOCK_DOUBLES);
  }
}

function differingWord({ words: one }: Genome, { words: other }: Genome, first: number, end: number): number {
  for (let word = first; word < end; word++) if (one[word] !== other[word]) return word;
  return -1;
}

/**
 * The index of some word in which two genomes differ, or -1 if they are the same.
 *
 * Doubles only say where to look. A block whose doubles differ may hold NaN, and doubles that are equal may be
 * 0 and -0, so every answer comes from comparing words: a block's, or at last all of them.
 */
export function findDifference(one: Genome, other: Genome): number {
  const a = one.doubles;
  const b = other.doubles;
  for (let i = 0; i < a.length; i += BLOCK_DOUBLES) {
    if (a[i] === b[i] && a[i + 1] === b[i + 1] && a[i + 2] === b[i + 2] && a[i + 3] === b[i + 3]) continue;
    const word = differingWord(one, other, 2 * i, 2 * i + BLOCK_WORDS);
    if (word >= 0) return word;
  }
  const inTail = differingWord(one, other, 2 * a.length, one.words.length);
  return inTail >= 0 ? inTail : differingWord(one, other, 0, 2 * a.length);
}
