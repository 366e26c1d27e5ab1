// Islands travel beside their jobs, not in them. In a job, an island would hold up the renewal of the job's own
// lock, and BullMQ would keep a copy of each result in its event stream.
//
// A payload is cut into pieces, which are fields of a Redis hash. A process has only one batch of pieces under
// way at a time, so however large an island is, other traffic on the link waits for one batch at most.
import { randomBytes } from "node:crypto";
import type { Redis } from "ioredis";
import { BatchSize } from "./batch-size.js";
import { compress, decompress } from "./compression.js";
import type { PayloadRef } from "./protocol.js";
import { sendWithRetry } from "./redis.js";

/** With Redis's header, a piece just fits an allocation of 16 KiB. */
const PIECE_BYTES = 2 ** 14 - 16;

/** Moves orders and answers to and from Redis. After a lost connection, a transfer resumes where it stopped. */
export class Payloads {
  readonly #redis: Redis;
  // A link is often faster in one direction.
  readonly #upload = new BatchSize();
  readonly #download = new BatchSize();
  #lastTransfer: Promise<unknown> = Promise.resolve();

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** Stores a payload under a key. Deleting the key deletes all its payloads, including half-written ones. */
  async write(key: string, bytes: Uint8Array, signal: AbortSignal): Promise<PayloadRef> {
    const compressed = await compress(bytes);
    const name = randomBytes(4).toString("hex");
    const pieces = Math.ceil(compressed.length / PIECE_BYTES);
    const pieceAt = (index: number): Buffer =>
      compressed.subarray(index * PIECE_BYTES, (index + 1) * PIECE_BYTES);
    await this.#transfer(pieces, this.#upload, signal, (indices) =>
      this.#redis.hset(key, ...indices.flatMap((index) => [`${name}:${index}`, pieceAt(index)])),
    );
    return { key, name, pieces };
  }

  /** Returns undefined if Redis has lost any piece of the payload, as in a restart. */
  async read({ key, name, pieces }: PayloadRef, signal: AbortSignal): Promise<Uint8Array | undefined> {
    const batches = await this.#transfer(pieces, this.#download, signal, (indices) =>
      this.#redis.hmgetBuffer(key, ...indices.map((index) => `${name}:${index}`)),
    );
    const found = batches.flat().filter((piece) => piece !== null);
    return found.length === pieces ? decompress(Buffer.concat(found)) : undefined;
  }

  /** Waits for earlier transfers, and then calls `move` with one batch of indices after another. */
  #transfer<Result>(
    pieces: number,
    size: BatchSize,
    signal: AbortSignal,
    move: (indices: readonly number[]) => Promise<Result>,
  ): Promise<Result[]> {
    const transfer = this.#lastTransfer.then(async () => {
      const results: Result[] = [];
      for (let done = 0; done < pieces; ) {
        const indices = Array.from({ length: Math.min(size.pieces, pieces - done) }, (_, i) => done + i);
        const start = performance.now();
        results.push(await sendWithRetry(this.#redis, signal, () => move(indices)));
        size.record(indices.length, performance.now() - start);
        done += indices.length;
      }
      return results;
    });
    // Drop the result, so that waiting for this transfer does not keep its bytes in memory.
    const forget = (): void => {};
    this.#lastTransfer = transfer.then(forget, forget);
    return transfer;
  }
}
