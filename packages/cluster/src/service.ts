import { once } from "node:events";
import { hostname } from "node:os";
import type { IslandWorker } from "@evolevel/core";
import { nameOf } from "./address.js";
import { Consumer } from "./consumer.js";
import { Payloads } from "./payloads.js";
import {
  type Announcement,
  channelOf,
  isQueueName,
  mismatchOf,
  parseMessage,
  type Reply,
  runIdOf,
  type Versions,
} from "./protocol.js";
import { type Connections, deleteQueues, subscribe } from "./redis.js";
import { unlessAborted } from "./unless-aborted.js";

/** How long a stopping worker waits for Redis while it tells its runs that it is leaving. */
const LEAVE_MILLISECONDS = 2000;

/** Only tests change these. */
export interface Timing {
  /** Islands are bred on other threads and moved on another connection, so a lock can be short. */
  readonly lockMilliseconds: number;
  /** After this long without an announcement, a worker checks whether the run was killed. */
  readonly silentSeconds: number;
}

const TIMING: Timing = { lockMilliseconds: 8000, silentSeconds: 15 };

interface ServiceOptions {
  readonly versions: Versions;
  readonly islands: Pick<IslandWorker, "workers" | "carryOut">;
  readonly notify: (message: string) => void;
  readonly timing?: Partial<Timing>;
}

interface ServedRun {
  readonly consumer: Consumer;
  silentSeconds: number;
}

let servicesInProcess = 0;

/** A worker's side of discovery: replies to the runs' announcements, and keeps a consumer for each run it serves. */
export class Service {
  readonly #name = `${hostname()}:${process.pid}${++servicesInProcess > 1 ? `/${servicesInProcess}` : ""}`;
  readonly #connections: Connections;
  readonly #options: ServiceOptions & { readonly timing: Timing };
  readonly #payloads: Payloads;
  /** Keyed by the name of the run's queue. */
  readonly #runs = new Map<string, ServedRun>();
  readonly #refusedQueues = new Set<string>();
  #wasConnected = true;

  constructor(connections: Connections, options: ServiceOptions) {
    this.#connections = connections;
    this.#options = { ...options, timing: { ...TIMING, ...options.timing } };
    this.#payloads = new Payloads(connections.data);
  }

  async runUntil(signal: AbortSignal): Promise<void> {
    const { server, control } = this.#connections;
    const { islands, notify } = this.#options;
    const subscriber = await subscribe(server, channelOf(control), (text) => {
      if (!signal.aborted) this.#onAnnouncement(parseMessage<Announcement>(text));
    });
    const timer = setInterval(() => this.#onSecond(subscriber.status === "ready"), 1000);
    notify(
      `Waiting for runs on ${nameOf(server)}, as the worker ${this.#name} with ${islands.workers} threads.`,
    );

    if (!signal.aborted) await once(signal, "abort");
    clearInterval(timer);
    subscriber.disconnect();
    const leaving = Promise.all([...this.#runs.keys()].map((queue) => this.#leave(queue, false)));
    await unlessAborted(leaving, AbortSignal.timeout(LEAVE_MILLISECONDS)).catch(() => {});
  }

  #onAnnouncement(announcement: Partial<Announcement>): void {
    const { queue = "" } = announcement;
    if (!isQueueName(queue)) return;
    if (announcement.type === "end") void this.#leave(queue, true);
    if (announcement.type !== "call") return;
    const reason = mismatchOf(announcement.versions ?? {}, this.#options.versions);
    if (reason) {
      this.#refuse(queue, reason);
      return;
    }
    const run = this.#runs.get(queue) ?? this.#join(queue, announcement.isSequential === true);
    run.silentSeconds = 0;
    void this.#reply(queue, { type: "serving" });
  }

  #onSecond(isConnected: boolean): void {
    const { notify, timing } = this.#options;
    if (isConnected !== this.#wasConnected)
      notify(
        `${isConnected ? "Reconnected to" : "Lost, and waiting for,"} ${nameOf(this.#connections.server)}.`,
      );
    this.#wasConnected = isConnected;
    for (const [queue, run] of this.#runs)
      if (isConnected && ++run.silentSeconds > timing.silentSeconds) void this.#leaveIfKilled(queue);
  }

  /** A silent run may only have a stalled link. A killed run has also lost its subscription, so no one gets a reply. */
  async #leaveIfKilled(queue: string): Promise<void> {
    if ((await this.#reply(queue, { type: "serving" })) === 0) await this.#leave(queue, true);
  }

  #refuse(queue: string, reason: string): void {
    if (!this.#refusedQueues.has(queue))
      this.#options.notify(`Not serving the run ${queue}, whose plug-in versions differ: ${reason}.`);
    this.#refusedQueues.add(queue);
    void this.#reply(queue, { type: "refusing", reason });
  }

  #join(queue: string, isSequential: boolean): ServedRun {
    const { islands, notify, timing } = this.#options;
    // Another queue with the same run ID is left over from before the run was resumed.
    for (const other of this.#runs.keys())
      if (runIdOf(other) === runIdOf(queue)) void this.#leave(other, true);
    notify(`Serving the run ${queue}.`);
    const consumer = new Consumer(queue, {
      server: this.#connections.server,
      payloads: this.#payloads,
      islands,
      concurrency: isSequential ? islands.workers : 1,
      lockMilliseconds: timing.lockMilliseconds,
      onFinished: (job, error) => {
        if (error) notify(`An island of the run ${queue} failed: ${error.message}`);
        void this.#reply(queue, { type: "finished", job });
      },
    });
    const run = { consumer, silentSeconds: 0 };
    this.#runs.set(queue, run);
    return run;
  }

  async #leave(queue: string, isRunOver: boolean): Promise<void> {
    const run = this.#runs.get(queue);
    this.#refusedQueues.delete(queue);
    if (!run) return;
    this.#runs.delete(queue);
    await run.consumer.close();
    // A consumer writes keys until it is closed, which may be after the run has deleted them.
    if (isRunOver) await deleteQueues(this.#connections.data, `${queue}:`).catch(() => {});
    await this.#reply(queue, { type: "left" });
    this.#options.notify(`Left the run ${queue}.`);
  }

  /** Returns the number of subscribers that got the reply, or undefined if the reply could not be sent. */
  #reply(queue: string, reply: Omit<Reply, "worker">): Promise<number | undefined> {
    const { control } = this.#connections;
    const text = JSON.stringify({ ...reply, worker: this.#name } satisfies Reply);
    return control.publish(channelOf(control, queue), text).catch(() => undefined);
  }
}
