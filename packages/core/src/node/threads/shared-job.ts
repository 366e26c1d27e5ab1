// A job in shared memory, as doubles and 32-bit integers, so that helpers get it without a message:
// the job's numbers, then for each batch its numbers, its merits, its table and its members.
import type { Batch, Job } from "../../search/jobs.js";

const DOUBLE_BYTES = Float64Array.BYTES_PER_ELEMENT;
const JOB_NUMBERS = 4;
const BATCH_NUMBERS = 8;

function doublesOf({ merit, table, members }: Batch): number {
  return BATCH_NUMBERS + merit.length + table.length + Math.ceil(members.length / 2);
}

/** Grows the buffer as needed, which every thread then sees. */
export function writeJob(buffer: SharedArrayBuffer, { seed, generation, isSwapped, batches }: Job): void {
  const length = batches.reduce((sum, batch) => sum + doublesOf(batch), JOB_NUMBERS);
  if (buffer.byteLength < length * DOUBLE_BYTES) buffer.grow(length * DOUBLE_BYTES);
  const doubles = new Float64Array(buffer, 0, length);
  const integers = new Int32Array(buffer, 0, 2 * length);
  doubles.set([seed, generation, Number(isSwapped), batches.length]);
  let at = JOB_NUMBERS;
  for (const batch of batches) {
    const { island, items, firstStream, firstSlot, slots, merit, table, members } = batch;
    doubles.set(
      [island, items, firstStream, firstSlot, slots, merit.length, table.length, members.length],
      at,
    );
    doubles.set(merit, at + BATCH_NUMBERS);
    doubles.set(table, at + BATCH_NUMBERS + merit.length);
    integers.set(members, 2 * (at + BATCH_NUMBERS + merit.length + table.length));
    at += doublesOf(batch);
  }
}

/** The returned job's arrays are views of the buffer, so they are valid only until the next job is written. */
export function readJob(buffer: SharedArrayBuffer): Job {
  const doubles = new Float64Array(buffer, 0, buffer.byteLength / DOUBLE_BYTES);
  let at = 0;
  // With `| 0`, V8 stores these numbers as small integers, as it does on the leader.
  const integer = (): number => doubles[at++] | 0;
  const view = (length: number): Float64Array => {
    at += length;
    return doubles.subarray(at - length, at);
  };
  const [seed, generation, isSwapped] = view(JOB_NUMBERS - 1);
  const batches = Array.from({ length: integer() }, (): Batch => {
    const [island, items, firstStream, firstSlot, slots] = [
      integer(),
      integer(),
      integer(),
      integer(),
      integer(),
    ];
    const [merits, entries, count] = [integer(), integer(), integer()];
    const [merit, table] = [view(merits), view(entries)];
    const members = new Int32Array(buffer, at * DOUBLE_BYTES, count);
    at += Math.ceil(count / 2);
    return { island, items, firstStream, firstSlot, slots, members, merit, table };
  });
  return { seed, generation, isSwapped: isSwapped === 1, batches };
}
