import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { nameOf } from "./address.js";
import { Payloads } from "./payloads.js";
import { type JobResult, type PayloadRef, PREFIX } from "./protocol.js";
import { sendWithRetry } from "./redis.js";

/** A worker's report that a job has ended can be lost, so the queue is also asked this often. */
const POLL_MILLISECONDS = 2000;

/** A restart of Redis loses a job once. If a job is lost this often, Redis is evicting keys. */
const MOST_LOSSES = 10;

/** The run's end of its queue: adds a job for each order, and collects the answer. */
export class Producer {
  readonly #redis: Redis;
  readonly #queue: Queue<PayloadRef, JobResult>;
  readonly #payloads: Payloads;
  readonly #signal: AbortSignal;
  /** For each job that is being waited for, a function that ends the wait for the next poll. */
  readonly #wakers = new Map<string, () => void>();
  #jobs = 0;

  /** Once the signal aborts, nothing more is sent to Redis. */
  constructor(redis: Redis, queue: string, signal: AbortSignal) {
    this.#redis = redis;
    this.#signal = signal;
    this.#payloads = new Payloads(redis);
    this.#queue = new Queue(queue, {
      connection: redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
    });
    // Discovery reports a lost connection.
    this.#queue.on("error", () => {});
  }

  async carry(order: Uint8Array): Promise<Uint8Array> {
    for (let losses = 0; losses < MOST_LOSSES; losses++) {
      const answer = await this.#runJob(order);
      if (answer) return answer;
    }
    throw new Error(
      `${nameOf(this.#redis.options)} lost an island ${MOST_LOSSES} times; it needs "maxmemory-policy noeviction".`,
    );
  }

  onFinished(jobId: string): void {
    this.#wakers.get(jobId)?.();
  }

  /** Returns undefined if Redis lost the order, the job or the answer. */
  async #runJob(order: Uint8Array): Promise<Uint8Array | undefined> {
    const jobId = `order-${++this.#jobs}`;
    const key = this.#queue.toKey(`payloads:${jobId}`);
    const stored = await this.#payloads.write(key, order, this.#signal);
    await this.#send(() => this.#queue.add("island", stored, { jobId }));
    await this.#waitForEnd(jobId);
    const job = await this.#send(() => this.#queue.getJob(jobId));
    const answer = job?.returnvalue ? await this.#payloads.read(job.returnvalue, this.#signal) : undefined;
    await this.#send(() => Promise.all([this.#queue.remove(jobId), this.#redis.del(key)]));
    if (job?.failedReason) throw new Error(`A worker failed: ${job.failedReason}`);
    return answer;
  }

  /** Waits until the job has completed, failed or vanished. BullMQ's `waitUntilFinished` misses a vanished job. */
  async #waitForEnd(jobId: string): Promise<void> {
    for (;;) {
      // Register before asking for the state, or a report that arrives in between would be missed.
      const woken = new Promise<void>((wake) => {
        this.#wakers.set(jobId, wake);
        setTimeout(wake, POLL_MILLISECONDS).unref();
      });
      const state = await this.#send(() => this.#queue.getJobState(jobId));
      if (state === "completed" || state === "failed" || state === "unknown") break;
      await woken;
    }
    this.#wakers.delete(jobId);
  }

  #send<Result>(command: () => Promise<Result>): Promise<Result> {
    return sendWithRetry(this.#redis, this.#signal, command);
  }
}
