import { type Genome, WORD_BYTES, wordsIn } from "./genome.js";

/** A typed array on Node 20 ends at 4 GiB. Below 2 ** 28 words, an index also stays a small integer. */
const SEGMENT_BYTES = 2 ** 30;

/** Individuals at a fixed stride in shared memory. It is plain data, so a task can carry it to any thread. */
export interface Bank {
  readonly genomeBytes: number;
  readonly slotsPerSegment: number;
  readonly segments: readonly Int32Array[];
  readonly fitness: Float64Array;
}

export function sharedFloats(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}

export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * WORD_BYTES));
}

export function bankBytes(slots: number, genomeBytes: number): number {
  return slots * (wordsIn(genomeBytes) * WORD_BYTES + Float64Array.BYTES_PER_ELEMENT);
}

export function createBank(slots: number, genomeBytes: number, segmentBytes: number = SEGMENT_BYTES): Bank {
  const stride = wordsIn(genomeBytes);
  const slotsPerSegment = Math.max(1, Math.floor(segmentBytes / (stride * WORD_BYTES)));
  const segments: Int32Array[] = [];
  for (let first = 0; first < slots; first += slotsPerSegment) {
    segments.push(sharedIntegers(Math.min(slotsPerSegment, slots - first) * stride));
  }
  return { genomeBytes, slotsPerSegment, segments, fitness: sharedFloats(slots) };
}

function segmentOf(bank: Bank, slot: number): Int32Array {
  return bank.segments[Math.floor(slot / bank.slotsPerSegment)];
}

/** The view is the one thing that a mating allocates. A loop without it took two and a half times as long. */
export function loadGenome(bank: Bank, slot: number, { words }: Genome): void {
  const start = (slot % bank.slotsPerSegment) * words.length;
  words.set(segmentOf(bank, slot).subarray(start, start + words.length));
}

export function storeGenome(bank: Bank, slot: number, { words }: Genome): void {
  segmentOf(bank, slot).set(words, (slot % bank.slotsPerSegment) * words.length);
}

/** A view of a slot's genome in place. */
export function viewGenome(bank: Bank, slot: number): Uint8Array {
  const start = (slot % bank.slotsPerSegment) * wordsIn(bank.genomeBytes) * WORD_BYTES;
  return new Uint8Array(segmentOf(bank, slot).buffer, start, bank.genomeBytes);
}

export function copyScores(from: Bank, source: number, to: Bank, target: number): void {
  to.fitness[target] = from.fitness[source];
}

export function copyBank(from: Bank, to: Bank): void {
  from.segments.forEach((segment, index) => {
    to.segments[index].set(segment);
  });
  to.fitness.set(from.fitness);
}

export function copyIndividual(from: Bank, source: number, to: Bank, target: number): void {
  viewGenome(to, target).set(viewGenome(from, source));
  copyScores(from, source, to, target);
}
