import type { Scores } from "@evolevel/contract";
import { copyScores, UNSCORED } from "../common/scores.js";
import { type Genome, WORD_BYTES, wordsIn } from "./genome.js";

/** A typed array on Node 20 ends at 4 GiB. Below 2 ** 28 words, an index also stays a small integer. */
const SEGMENT_BYTES = 2 ** 30;

/** Only buffers with at most this many slots cache views. Every thread has its own, at about 100 bytes per view. */
const MOST_VIEWS = 2 ** 13;

/** Fitness and infeasibility. */
const FIXED_SCORES = 2;

/** What determines the memory for one individual. */
export interface Layout {
  readonly genomeBytes: number;
  readonly metricCount: number;
}

/** Individuals at a fixed stride in shared memory. It is plain data, so a task can carry it to any thread. */
export interface PopulationBuffer extends Scores {
  readonly genomeBytes: number;
  readonly slotsPerSegment: number;
  readonly segments: readonly Int32Array[];
  /** The position of slot 0 in the segments, which other buffers may share. */
  readonly offset: number;
  /** A cached view of each slot, for slices of small buffers. Making a view takes longer than copying a genome. */
  readonly views?: (Int32Array | undefined)[];
}

/** A page has shared memory only if its server isolates it, and an inline run needs none. */
function allocate(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === "function" ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

export function bytesPerSlot({ genomeBytes, metricCount }: Layout): number {
  return wordsIn(genomeBytes) * WORD_BYTES + (FIXED_SCORES + metricCount) * Float64Array.BYTES_PER_ELEMENT;
}

export function layoutOf({ genomeBytes, metrics }: PopulationBuffer): Layout {
  return { genomeBytes, metricCount: metrics.length };
}

/** The new buffer's slots are empty. */
export function createBuffer(
  slots: number,
  { genomeBytes, metricCount }: Layout,
  segmentBytes: number = SEGMENT_BYTES,
): PopulationBuffer {
  const strideBytes = wordsIn(genomeBytes) * WORD_BYTES;
  const slotsPerSegment = Math.max(1, Math.floor(segmentBytes / strideBytes));
  const segments: Int32Array[] = [];
  for (let first = 0; first < slots; first += slotsPerSegment)
    segments.push(new Int32Array(allocate(Math.min(slotsPerSegment, slots - first) * strideBytes)));
  const [fitness, infeasibility, ...metrics] = Array.from(
    { length: FIXED_SCORES + metricCount },
    () => new Float64Array(allocate(slots * Float64Array.BYTES_PER_ELEMENT)),
  );
  fitness.fill(UNSCORED);
  return { fitness, infeasibility, metrics, genomeBytes, slotsPerSegment, segments, offset: 0 };
}

/** Some of a buffer's slots, in the same memory. */
export function sliceBuffer(buffer: PopulationBuffer, first: number, count: number): PopulationBuffer {
  const slice = (column: Float64Array): Float64Array => column.subarray(first, first + count);
  return {
    fitness: slice(buffer.fitness),
    infeasibility: slice(buffer.infeasibility),
    metrics: buffer.metrics.map(slice),
    genomeBytes: buffer.genomeBytes,
    slotsPerSegment: buffer.slotsPerSegment,
    segments: buffer.segments,
    offset: buffer.offset + first,
    views: buffer.fitness.length <= MOST_VIEWS ? new Array(count).fill(undefined) : undefined,
  };
}

/** What an algorithm gets to see of a buffer. */
export function scoresOf({ fitness, infeasibility, metrics }: PopulationBuffer): Scores {
  return { fitness, infeasibility, metrics };
}

function segmentOf(buffer: PopulationBuffer, slot: number): Int32Array {
  return buffer.segments[Math.floor((buffer.offset + slot) / buffer.slotsPerSegment)];
}

function firstWordOf(buffer: PopulationBuffer, slot: number): number {
  return ((buffer.offset + slot) % buffer.slotsPerSegment) * wordsIn(buffer.genomeBytes);
}

function wordsOf(buffer: PopulationBuffer, slot: number): Int32Array {
  const start = firstWordOf(buffer, slot);
  const words = segmentOf(buffer, slot).subarray(start, start + wordsIn(buffer.genomeBytes));
  if (buffer.views) buffer.views[slot] = words;
  return words;
}

export function loadGenome(buffer: PopulationBuffer, slot: number, { words }: Genome): void {
  words.set(buffer.views?.[slot] ?? wordsOf(buffer, slot));
}

export function storeGenome(buffer: PopulationBuffer, slot: number, { words }: Genome): void {
  const view = buffer.views?.[slot];
  if (view) view.set(words);
  else segmentOf(buffer, slot).set(words, firstWordOf(buffer, slot));
}

/** A view of a slot's genome in place. */
export function viewGenome(buffer: PopulationBuffer, slot: number): Uint8Array {
  const start = firstWordOf(buffer, slot) * WORD_BYTES;
  return new Uint8Array(segmentOf(buffer, slot).buffer, start, buffer.genomeBytes);
}

export function copyIndividual(
  from: PopulationBuffer,
  source: number,
  to: PopulationBuffer,
  target: number,
): void {
  viewGenome(to, target).set(viewGenome(from, source));
  copyScores(from, source, to, target);
}

/** Views of all of a buffer's memory: each column of scores, and then the genomes. */
export function bytesOf(buffer: PopulationBuffer): Uint8Array[] {
  const { fitness, infeasibility, metrics, slotsPerSegment, offset } = buffer;
  const arrays: (Float64Array | Int32Array)[] = [fitness, infeasibility, ...metrics];
  for (let slot = 0, count = 0; slot < fitness.length; slot += count) {
    count = Math.min(fitness.length - slot, slotsPerSegment - ((offset + slot) % slotsPerSegment));
    const start = firstWordOf(buffer, slot);
    arrays.push(segmentOf(buffer, slot).subarray(start, start + count * wordsIn(buffer.genomeBytes)));
  }
  return arrays.map((array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
}

/** Both buffers must be split into segments in the same way. */
export function copyBuffer(from: PopulationBuffer, to: PopulationBuffer): void {
  const targets = bytesOf(to);
  for (const [index, bytes] of bytesOf(from).entries()) targets[index].set(bytes);
}
