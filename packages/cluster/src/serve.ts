import { once } from "node:events";
import { hostname } from "node:os";
import { IslandWorker, type Registry } from "@evolevel/core";
import type { Redis } from "ioredis";
import {
  type Answer,
  type Call,
  channelOf,
  mismatchOf,
  parseMessage,
  siteOf,
  type Versions,
} from "./protocol.js";
import { type Connection, connect, listen, optionsOf, placeOf, type RedisAddress, sweep } from "./redis.js";
import { Shift } from "./shift.js";

/** A run that has not called for this many seconds was killed. */
const SILENT_SECONDS = 15;
const QUEUE_NAME = /^[0-9a-f]{12}-[0-9a-f]{8}$/;

export interface ServeOptions extends RedisAddress {
  /** Threads. By default, the cores available. */
  readonly workers?: number;
  /** Ends the service. Islands in hand go to other workers. */
  readonly signal: AbortSignal;
  readonly notify: (message: string) => void;
}

/** Breeds islands for any run on a Redis whose plug-ins the registry has. A job never names code to load. */
export async function serve(registry: Registry, options: ServeOptions): Promise<void> {
  const connection = optionsOf(options);
  const islands = new IslandWorker(registry, options.workers);
  let redis: Redis | undefined;
  try {
    redis = await connect(connection);
    await answerCalls(registry.versions, islands, redis, connection, options);
  } finally {
    redis?.disconnect();
    await islands.close();
  }
}

async function answerCalls(
  versions: Versions,
  islands: IslandWorker,
  redis: Redis,
  connection: Connection,
  { notify, signal }: ServeOptions,
): Promise<void> {
  const worker = `${hostname()}:${process.pid}`;
  const shifts = new Map<string, Shift>();
  const refused = new Set<string>();

  function answer(queue: string, type: Answer["type"], reason?: string): Promise<unknown> {
    return redis
      .publish(channelOf(redis, queue), JSON.stringify({ type, worker, reason } satisfies Answer))
      .catch(() => {});
  }

  /** BullMQ writes keys until it is closed, so whoever closes last must be the one to delete them. */
  async function leave(queue: string, isRunOver: boolean): Promise<void> {
    const shift = shifts.get(queue);
    refused.delete(queue);
    if (!shift) return;
    shifts.delete(queue);
    await shift.end();
    if (isRunOver) await sweep(redis, `${queue}:`).catch(() => {});
    await answer(queue, "left");
    notify(`Left the run ${queue}.`);
  }

  function join(queue: string, isSequential: boolean): Shift {
    // The same site under another name is the same run, resumed.
    for (const other of shifts.keys()) if (siteOf(other) === siteOf(queue)) void leave(other, true);
    notify(`Serving the run ${queue}.`);
    return new Shift(queue, isSequential ? islands.workers : 1, connection, islands, (fault) => {
      if (fault) notify(`An island of the run ${queue} failed: ${fault.message}`);
      void answer(queue, "finished");
    });
  }

  function hear(call: Partial<Call>): void {
    const { queue = "" } = call;
    if (!QUEUE_NAME.test(queue)) return;
    if (call.type === "end") void leave(queue, true);
    if (call.type !== "call") return;
    const reason = mismatchOf(call.versions ?? {}, versions);
    if (reason) {
      if (!refused.has(queue))
        notify(`Not serving the run ${queue}, whose plug-in versions differ: ${reason}.`);
      refused.add(queue);
    } else {
      const shift = shifts.get(queue) ?? join(queue, call.isSequential === true);
      shifts.set(queue, shift);
      shift.silentChecks = 0;
    }
    void answer(queue, reason ? "refusing" : "serving", reason);
  }

  const listener = await listen(connection, channelOf(redis), (text) => hear(parseMessage<Call>(text)));
  let wasConnected = true;
  const checker = setInterval(() => {
    const isConnected = listener.status === "ready";
    if (isConnected !== wasConnected)
      notify(`${isConnected ? "Reconnected to" : "Lost, and waiting for,"} ${placeOf(connection)}.`);
    wasConnected = isConnected;
    for (const [queue, shift] of shifts)
      if (isConnected && ++shift.silentChecks > SILENT_SECONDS) void leave(queue, true);
  }, 1000);
  notify(
    `Waiting for runs on ${placeOf(connection)}, as the worker ${worker} with ${islands.workers} threads.`,
  );

  if (!signal.aborted) await once(signal, "abort");
  clearInterval(checker);
  listener.disconnect();
  await Promise.all([...shifts.keys()].map((queue) => leave(queue, false)));
}
