import { copyScores, type Scores, UNSCORED } from "../common/scores.js";
import { type Genome, WORD_BYTES, wordsIn } from "./genome.js";

/** A typed array on Node 20 ends at 4 GiB. Below 2 ** 28 words, an index also stays a small integer. */
const SEGMENT_BYTES = 2 ** 30;
const SCORE_BYTES = 4 * Float64Array.BYTES_PER_ELEMENT;

/** Individuals at a fixed stride in shared memory. It is plain data, so a task can carry it to any thread. */
export interface Bank extends Scores {
  readonly genomeBytes: number;
  readonly slotsPerSegment: number;
  readonly segments: readonly Int32Array[];
}

function sharedFloats(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT));
}

export function bankBytes(slots: number, genomeBytes: number): number {
  return slots * (wordsIn(genomeBytes) * WORD_BYTES + SCORE_BYTES);
}

/** Its slots start empty. */
export function createBank(slots: number, genomeBytes: number, segmentBytes: number = SEGMENT_BYTES): Bank {
  const strideBytes = wordsIn(genomeBytes) * WORD_BYTES;
  const slotsPerSegment = Math.max(1, Math.floor(segmentBytes / strideBytes));
  const segments: Int32Array[] = [];
  for (let first = 0; first < slots; first += slotsPerSegment) {
    segments.push(
      new Int32Array(new SharedArrayBuffer(Math.min(slotsPerSegment, slots - first) * strideBytes)),
    );
  }
  const [fitness, infeasibility, x, y] = Array.from({ length: 4 }, () => sharedFloats(slots));
  return { genomeBytes, slotsPerSegment, segments, fitness: fitness.fill(UNSCORED), infeasibility, x, y };
}

/** All of a bank's memory, in a fixed order. */
export function bytesOf({ fitness, infeasibility, x, y, segments }: Bank): Uint8Array[] {
  return [fitness, infeasibility, x, y, ...segments].map(({ buffer }) => new Uint8Array(buffer));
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

export function copyIndividual(from: Bank, source: number, to: Bank, target: number): void {
  viewGenome(to, target).set(viewGenome(from, source));
  copyScores(from, source, to, target);
}

export function copyBank(from: Bank, to: Bank): void {
  const targets = bytesOf(to);
  for (const [index, bytes] of bytesOf(from).entries()) targets[index].set(bytes);
}
