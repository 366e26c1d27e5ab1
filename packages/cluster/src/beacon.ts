import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import {
  type Answer,
  CALL_MILLISECONDS,
  type Call,
  channelOf,
  parseMessage,
  type Versions,
} from "./protocol.js";
import { listen, optionsOf, placeOf, type RedisAddress } from "./redis.js";
import { Roster } from "./roster.js";

const FAREWELL_MILLISECONDS = 2000;

/** A Redis that has confirmed none of this many calls counts as lost, even if its connection stands. */
const MOST_UNCONFIRMED = 4;

export interface BeaconOptions extends RedisAddress {
  /** The registry's. Only workers with the same may serve. */
  readonly versions: Versions;
  /** Whether an island uses only one thread, so that a worker should take several at once. */
  readonly isSequential?: boolean;
  /** How long to go without any worker before failing. */
  readonly patienceSeconds: number;
  readonly notify: (message: string) => void;
}

/** Calls for workers to serve one queue, and listens to their answers. */
export class Beacon {
  readonly #redis: Redis;
  readonly #queue: string;
  readonly #options: BeaconOptions;
  readonly #roster: Roster;
  readonly #events = new EventEmitter().setMaxListeners(0);
  readonly #hope = new AbortController();
  #listener?: Redis;
  #caller?: NodeJS.Timeout;
  #unconfirmed = 0;

  constructor(redis: Redis, queue: string, options: BeaconOptions) {
    this.#redis = redis;
    this.#queue = queue;
    this.#options = options;
    this.#roster = new Roster(placeOf(redis.options), options.notify);
  }

  /** Aborts, with the reason, when patience has run out or the beacon is put out. */
  get hopeless(): AbortSignal {
    return this.#hope.signal;
  }

  get isConnected(): boolean {
    return this.#redis.status === "ready" && this.#unconfirmed <= MOST_UNCONFIRMED;
  }

  /** Settles when a worker has finished a job, or else at the next call. */
  news(): Promise<unknown> {
    return once(this.#events, "news");
  }

  async light(): Promise<void> {
    this.#listener = await listen(optionsOf(this.#options), channelOf(this.#redis, this.#queue), (text) => {
      const answer = parseMessage<Answer>(text);
      this.#roster.hear(answer);
      if (answer.type === "finished") this.#events.emit("news");
    });
    this.#caller = setInterval(() => this.#call(), CALL_MILLISECONDS);
    this.#call();
  }

  #call(): void {
    const { versions, isSequential = false, patienceSeconds } = this.#options;
    this.#roster.countCall(this.isConnected);
    if (this.#roster.secondsUnserved > patienceSeconds) {
      this.#hope.abort(
        new Error(`Gave up after ${patienceSeconds} s: ${this.#roster.trouble(this.isConnected)}`),
      );
    }
    this.#publish({ type: "call", queue: this.#queue, versions, isSequential });
    this.#events.emit("news");
  }

  #publish(call: Call): void {
    const confirm = (): void => {
      this.#unconfirmed = 0;
    };
    this.#unconfirmed++;
    this.#redis.publish(channelOf(this.#redis), JSON.stringify(call)).then(confirm, () => {});
  }

  /** Sends the workers away, and gives them a moment to go. */
  async putOut(): Promise<void> {
    clearInterval(this.#caller);
    this.#hope.abort(new Error("The run has left the cluster."));
    this.#publish({ type: "end", queue: this.#queue });
    const deadline = performance.now() + FAREWELL_MILLISECONDS;
    while (this.isConnected && this.#roster.size > 0 && performance.now() < deadline) await sleep(10);
    this.#listener?.disconnect();
  }
}
