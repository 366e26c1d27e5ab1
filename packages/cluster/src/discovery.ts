import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { nameOf } from "./address.js";
import { Members } from "./members.js";
import {
  type Announcement,
  channelOf,
  HEARTBEAT_MILLISECONDS,
  parseMessage,
  type Reply,
  type Versions,
  withMeter,
  withProtocol,
} from "./protocol.js";
import { type Connections, subscribe } from "./redis.js";

/** How long a run that ends waits for its workers to leave. */
const LEAVE_MILLISECONDS = 2000;

/** Redis counts as lost after this many unacknowledged announcements in a row, even if the connection is open. */
const MOST_UNACKNOWLEDGED = 4;

export interface DiscoveryOptions {
  /** The `versions` of the run's registry. Only workers with the same plug-in versions serve the run. */
  readonly versions: Versions;
  /** The config's `meter`. Only workers that were given the same command serve the run. */
  readonly meter?: string;
  /** Whether an island uses only one thread, so that a worker should take several at once. */
  readonly isSequential?: boolean;
  /** How long to go without any worker, or without Redis, before failing. */
  readonly patienceSeconds: number;
  /** Gets a sentence for the user when a worker joins, refuses or is lost, and when the run has none. */
  readonly notify: (message: string) => void;
}

/** Announces a run's queue to the workers at each heartbeat, and listens to their replies. */
export class Discovery {
  readonly #connections: Connections;
  readonly #queue: string;
  readonly #options: DiscoveryOptions;
  readonly #members: Members;
  readonly #stopped = new AbortController();
  #subscriber?: Redis;
  #heartbeat?: NodeJS.Timeout;
  #unacknowledged = 0;

  constructor(connections: Connections, queue: string, options: DiscoveryOptions) {
    this.#connections = connections;
    this.#queue = queue;
    this.#options = options;
    this.#members = new Members(nameOf(connections.server), options.notify);
    setMaxListeners(0, this.signal);
  }

  /** Aborts, with an error for the user, after `patienceSeconds` without a worker or when `stop` is called. */
  get signal(): AbortSignal {
    return this.#stopped.signal;
  }

  get isConnected(): boolean {
    return this.#connections.control.status === "ready" && this.#unacknowledged <= MOST_UNACKNOWLEDGED;
  }

  /** `onFinished` gets the id of each job that a worker reports as ended. */
  async start(onFinished: (job: string) => void): Promise<void> {
    const { server, control } = this.#connections;
    this.#subscriber = await subscribe(server, channelOf(control, this.#queue), (text) => {
      const reply = parseMessage<Reply>(text);
      this.#members.onReply(reply);
      if (reply.type === "finished" && reply.job) onFinished(reply.job);
    });
    this.#heartbeat = setInterval(() => this.#beat(), HEARTBEAT_MILLISECONDS);
    this.#beat();
  }

  #beat(): void {
    const { versions, meter, isSequential = false, patienceSeconds } = this.#options;
    this.#members.onHeartbeat(this.isConnected);
    if (this.#members.secondsUnserved > patienceSeconds) {
      const why = this.#members.whyUnserved(this.isConnected);
      this.#stopped.abort(new Error(`Gave up after ${patienceSeconds} s: ${why}`));
    }
    this.#announce({
      type: "call",
      queue: this.#queue,
      versions: withProtocol(withMeter(versions, meter)),
      isSequential,
    });
  }

  #announce(announcement: Announcement): void {
    const { control } = this.#connections;
    const acknowledge = (): void => {
      this.#unacknowledged = 0;
    };
    this.#unacknowledged++;
    control.publish(channelOf(control), JSON.stringify(announcement)).then(acknowledge, () => {});
  }

  /** Tells the workers that the run is over, and waits a moment for them to leave. */
  async stop(): Promise<void> {
    clearInterval(this.#heartbeat);
    this.#stopped.abort(new Error("The run has left the cluster."));
    this.#announce({ type: "end", queue: this.#queue });
    const deadline = performance.now() + LEAVE_MILLISECONDS;
    while (this.isConnected && this.#members.size > 0 && performance.now() < deadline) await sleep(10);
    this.#subscriber?.disconnect();
  }
}
