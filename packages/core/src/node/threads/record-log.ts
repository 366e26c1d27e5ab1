// The records of an epoch, in shared memory: how many bytes are in use, then each record as a line of JSON.
// They outlive the leader's thread, and cost it far less than a message that wakes the main thread.
import { fromJson, toJson } from "../../common/json.js";
import type { EpochRecord } from "../../run/epoch.js";

const HEAD_BYTES = Int32Array.BYTES_PER_ELEMENT;

/** An epoch ends once its log is this long, which is after some thousands of generations. */
const FULL_BYTES = 2 ** 22;

/** A record holds the algorithm's state, which may be large. Only address space is reserved. */
const MOST_BYTES = 2 ** 30;

export function allocateLog(): SharedArrayBuffer {
  return new SharedArrayBuffer(FULL_BYTES, { maxByteLength: MOST_BYTES });
}

/** One thread's end of a log. The leader appends, and the main thread reads. */
export class RecordLog {
  readonly #buffer: SharedArrayBuffer;
  readonly #end: Int32Array;
  #read = HEAD_BYTES;

  constructor(buffer: SharedArrayBuffer) {
    this.#buffer = buffer;
    this.#end = new Int32Array(buffer, 0, 1);
  }

  /** Call it while no thread appends. */
  clear(): this {
    Atomics.store(this.#end, 0, HEAD_BYTES);
    return this;
  }

  get isFull(): boolean {
    return this.#end[0] >= FULL_BYTES;
  }

  append(record: EpochRecord): void {
    const line = `${toJson(record)}\n`;
    const [start, length] = [this.#end[0], Buffer.byteLength(line)];
    if (this.#buffer.byteLength < start + length) this.#buffer.grow(start + length);
    Buffer.from(this.#buffer, start, length).write(line);
    Atomics.store(this.#end, 0, start + length);
  }

  /** The records that were appended since the last call. */
  takeNew(): EpochRecord[] {
    const end = Atomics.load(this.#end, 0);
    const text = Buffer.from(this.#buffer, this.#read, end - this.#read).toString();
    this.#read = end;
    return text
      .split("\n")
      .slice(0, -1)
      .map(fromJson<EpochRecord>);
  }
}
