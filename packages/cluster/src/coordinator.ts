import { createHash, randomBytes } from "node:crypto";
import { setMaxListeners } from "node:events";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { Beacon, type BeaconOptions } from "./beacon.js";
import { pack, unpack } from "./packing.js";
import { type Order, PREFIX, siteOf } from "./protocol.js";
import { connect, optionsOf, placeOf, sweep } from "./redis.js";

const SWEEP_MILLISECONDS = 10_000;

export type CoordinatorOptions = BeaconOptions;

interface Post {
  readonly queue: Queue<Order, string>;
  readonly beacon: Beacon;
}

/** A Redis that has frozen never answers, so no wait on it may outlast the signals. */
function unlessAborted<Result>(work: Promise<Result>, signals: readonly AbortSignal[]): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signals.find(({ aborted }) => aborted)?.reason);
    for (const signal of signals) signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => {
      for (const signal of signals) signal.removeEventListener("abort", abort);
    });
    if (signals.some(({ aborted }) => aborted)) abort();
  });
}

/** A run's side of a cluster: it turns each order for an island into a job. */
export class Coordinator {
  readonly #options: CoordinatorOptions;
  readonly #redis: Redis;
  #post?: Promise<Post>;
  #orders = 0;

  private constructor(options: CoordinatorOptions, redis: Redis) {
    this.#options = options;
    this.#redis = redis;
  }

  /** Fails at once if Redis cannot be used. Nothing is written there until the first order. */
  static async connect(options: CoordinatorOptions): Promise<Coordinator> {
    return new Coordinator(options, await connect(optionsOf(options)));
  }

  /**
   * Does the work of `evolve`'s `remote`. `identity` tells the run from all others on this machine, and is the
   * same after a resume: the path of its folder, say.
   */
  async carry(identity: string, order: Uint8Array, signal?: AbortSignal): Promise<Uint8Array> {
    this.#post ??= this.#openPost(identity);
    const post = await this.#post;
    const signals = signal ? [signal, post.beacon.hopeless] : [post.beacon.hopeless];
    const jobId = `order-${++this.#orders}`;
    const data = { order: await pack(order) };
    // Asking the queue, and not waiting on an event that may be lost, also outlasts a restart of Redis.
    for (;;) {
      const news = post.beacon.news();
      const job = await unlessAborted(this.#collect(post, jobId, data), signals);
      if (job?.failedReason) throw new Error(`A worker failed: ${job.failedReason}`);
      if (job) return unpack(job.returnvalue);
      await unlessAborted(news, signals);
    }
  }

  async #openPost(identity: string): Promise<Post> {
    const site = createHash("sha1").update(`${hostname()} ${identity}`).digest("hex").slice(0, 12);
    const name = `${site}-${randomBytes(4).toString("hex")}`;
    // A run that was killed had no chance to delete its keys.
    await sweep(this.#redis, `${site}-`);
    const beacon = new Beacon(this.#redis, name, this.#options);
    setMaxListeners(0, beacon.hopeless);
    await beacon.light();
    const queue = new Queue<Order, string>(name, {
      connection: this.#redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
    });
    queue.on("error", () => {});
    return { queue, beacon };
  }

  /** Adds the job if the queue lacks it, and takes it out if it has ended. */
  async #collect(
    { queue, beacon }: Post,
    jobId: string,
    data: Order,
  ): Promise<Job<Order, string> | undefined> {
    try {
      const state = await queue.getJobState(jobId);
      if (state === "unknown" && !beacon.hopeless.aborted) await queue.add("island", data, { jobId });
      if (state !== "completed" && state !== "failed") return undefined;
      const job = await queue.getJob(jobId);
      await queue.remove(jobId);
      return job;
    } catch (error) {
      if (!beacon.isConnected) return undefined;
      throw new Error(`${placeOf(this.#redis.options)} refused a job: ${(error as Error).message}`);
    }
  }

  /** Sends the workers away, and then deletes all that the run has in Redis. */
  async close(): Promise<void> {
    const post = await this.#post?.catch(() => undefined);
    await post?.beacon.putOut();
    if (post?.beacon.isConnected) {
      const sweeping = sweep(this.#redis, `${siteOf(post.queue.name)}-`).catch(() => {});
      await Promise.race([sweeping, sleep(SWEEP_MILLISECONDS, undefined, { ref: false })]);
    }
    this.#redis.disconnect();
  }
}
