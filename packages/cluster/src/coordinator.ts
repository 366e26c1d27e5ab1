import { createHash, randomBytes } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { type Job, Queue } from "bullmq";
import type { Redis } from "ioredis";
import { pack, unpack } from "./packing.js";
import {
  type Answer,
  CALL_MILLISECONDS,
  type Call,
  channelOf,
  type Order,
  PREFIX,
  parseMessage,
  siteOf,
  type Versions,
} from "./protocol.js";
import { connect, listen, optionsOf, placeOf, type RedisAddress, sweep } from "./redis.js";
import { Roster } from "./roster.js";

const FAREWELL_MILLISECONDS = 2000;

/** A Redis that has confirmed none of this many calls counts as lost, even if its connection stands. */
const MOST_UNCONFIRMED = 4;

export interface CoordinatorOptions extends RedisAddress {
  /** The registry's. Only workers with the same may serve. */
  readonly versions: Versions;
  /** Whether an island uses only one thread, so that a worker should take several at once. */
  readonly isSequential?: boolean;
  /** How long to go without any worker before failing. */
  readonly patienceSeconds: number;
  readonly notify: (message: string) => void;
}

const STILL_ASKING = "still asking" as const;

/** A run's side of a cluster: it calls for workers, and turns each order for an island into a job. */
export class Coordinator {
  readonly #options: CoordinatorOptions;
  readonly #redis: Redis;
  readonly #roster: Roster;
  /** Emits "news" at every call, and whenever a worker finishes or leaves. */
  readonly #events = new EventEmitter().setMaxListeners(0);
  #listener?: Redis;
  #queue?: Queue<Order, string>;
  #caller?: NodeJS.Timeout;
  #joining?: Promise<Queue<Order, string>>;
  #orders = 0;
  #unconfirmed = 0;
  #isClosed = false;

  private constructor(options: CoordinatorOptions, redis: Redis) {
    this.#options = options;
    this.#redis = redis;
    this.#roster = new Roster(placeOf(redis.options), options.notify);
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
    this.#joining ??= this.#openQueue(identity);
    const queue = await this.#joining;
    const jobId = `order-${++this.#orders}`;
    const data = { order: await pack(order) };
    // Asking the queue, and not waiting on an event that may be lost, also outlasts a restart of Redis.
    let asking: Promise<Job<Order, string> | undefined> | undefined;
    while (!this.#isClosed) {
      signal?.throwIfAborted();
      const news = once(this.#events, "news").then(() => STILL_ASKING);
      asking ??= this.#collect(queue, jobId, data);
      const job = await Promise.race([asking, news]);
      if (job !== STILL_ASKING) asking = undefined;
      if (job !== STILL_ASKING && job?.failedReason) throw new Error(`A worker failed: ${job.failedReason}`);
      if (job !== STILL_ASKING && job) return unpack(job.returnvalue);
      const { patienceSeconds } = this.#options;
      if (this.#roster.secondsUnserved > patienceSeconds) {
        throw new Error(`Gave up after ${patienceSeconds} s: ${this.#roster.trouble(this.#isConnected)}`);
      }
      await news;
    }
    throw new Error("The run has left the cluster.");
  }

  get #isConnected(): boolean {
    return this.#redis.status === "ready" && this.#unconfirmed <= MOST_UNCONFIRMED;
  }

  async #openQueue(identity: string): Promise<Queue<Order, string>> {
    const site = createHash("sha1").update(`${hostname()} ${identity}`).digest("hex").slice(0, 12);
    const name = `${site}-${randomBytes(4).toString("hex")}`;
    // A run that was killed had no chance to delete its keys.
    await sweep(this.#redis, `${site}-`);
    this.#listener = await listen(optionsOf(this.#options), channelOf(this.#redis, name), (text) => {
      const answer = parseMessage<Answer>(text);
      this.#roster.hear(answer);
      if (answer.type === "finished" || answer.type === "left") this.#events.emit("news");
    });
    this.#queue = new Queue(name, {
      connection: this.#redis,
      prefix: PREFIX,
      streams: { events: { maxLen: 100 } },
    });
    this.#queue.on("error", () => {});
    const { versions, isSequential = false } = this.#options;
    const call = (): void => {
      this.#roster.countCall(this.#isConnected);
      this.#publish({ type: "call", queue: name, versions, isSequential });
      this.#events.emit("news");
    };
    this.#caller = setInterval(call, CALL_MILLISECONDS);
    call();
    return this.#queue;
  }

  /** Adds the job if the queue lacks it, and takes it out if it has ended. */
  async #collect(
    queue: Queue<Order, string>,
    jobId: string,
    data: Order,
  ): Promise<Job<Order, string> | undefined> {
    try {
      const state = await queue.getJobState(jobId);
      if (state === "unknown") await queue.add("island", data, { jobId });
      if (state !== "completed" && state !== "failed") return undefined;
      const job = await queue.getJob(jobId);
      await queue.remove(jobId);
      return job;
    } catch (error) {
      if (this.#isClosed || !this.#isConnected) return undefined;
      throw new Error(`${placeOf(this.#redis.options)} refused a job: ${(error as Error).message}`);
    }
  }

  #publish(call: Call): void {
    this.#unconfirmed++;
    this.#redis.publish(channelOf(this.#redis), JSON.stringify(call)).then(
      () => {
        this.#unconfirmed = 0;
      },
      () => {},
    );
  }

  /** Sends the workers away, and then deletes all that the run has in Redis. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#joining?.catch(() => {});
    clearInterval(this.#caller);
    this.#events.emit("news");
    if (this.#queue && this.#isConnected) {
      this.#publish({ type: "end", queue: this.#queue.name });
      const deadline = performance.now() + FAREWELL_MILLISECONDS;
      while (this.#roster.size > 0 && performance.now() < deadline) await sleep(10);
      const sweeping = sweep(this.#redis, `${siteOf(this.#queue.name)}-`).catch(() => {});
      await Promise.race([sweeping, sleep(5 * FAREWELL_MILLISECONDS, undefined, { ref: false })]);
    }
    this.#listener?.disconnect();
    this.#redis.disconnect();
  }
}
