import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import { nameOf, type Server } from "./address.js";
import { PREFIX } from "./protocol.js";

const CONNECT_MILLISECONDS = 5000;
const RETRY_MILLISECONDS = 500;

/** The options with which every connection, BullMQ's too, reconnects by itself. */
export const RECONNECTING = {
  connectTimeout: CONNECT_MILLISECONDS,
  retryStrategy: (): number => RETRY_MILLISECONDS,
} as const;

/**
 * Opens a connection, or fails at once if the server cannot be used. A connection that is lost later reconnects by
 * itself. Until then, its commands fail instead of waiting for ever.
 */
export async function connect(server: Server): Promise<Redis> {
  const redis = new Redis({
    ...server,
    ...RECONNECTING,
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
  });
  let reason = `no answer within ${CONNECT_MILLISECONDS / 1000} s`;
  redis.on("error", (error: NodeJS.ErrnoException) => {
    reason = error.message || (error.code ?? reason);
  });
  const timeout = setTimeout(() => redis.disconnect(), CONNECT_MILLISECONDS);
  try {
    await redis.connect();
    // If the Redis user may not call INFO, assume a standalone server.
    if (!(await redis.info("cluster").catch(() => "")).includes("cluster_enabled:1")) {
      await redis.select(server.db ?? 0);
      return redis;
    }
    reason = "it is a node of a Redis Cluster, and evolevel needs a standalone server (cluster-enabled no)";
  } catch {
    // The error is dropped because it carries the command that was sent, and so the password.
  } finally {
    clearTimeout(timeout);
  }
  redis.disconnect();
  throw new Error(`Cannot use ${nameOf(server)}: ${reason.replace(/\.$/, "")}.`);
}

/** Two connections to one server, so that no heartbeat waits behind an island. */
export interface Connections {
  readonly server: Server;
  /** For announcements and replies. */
  readonly control: Redis;
  /** For everything that writes or deletes keys. */
  readonly data: Redis;
  disconnect(): void;
}

export async function connectBoth(server: Server): Promise<Connections> {
  const control = await connect(server);
  const data = await connect(server).catch((error: Error) => {
    control.disconnect();
    throw error;
  });
  return {
    server,
    control,
    data,
    disconnect(): void {
      control.disconnect();
      data.disconnect();
    },
  };
}

/** Opens a connection that only listens to a channel. */
export async function subscribe(
  server: Server,
  channel: string,
  onMessage: (text: string) => void,
): Promise<Redis> {
  const subscriber = await connect(server);
  subscriber.on("message", (_channel: string, text: string) => onMessage(text));
  await subscriber.subscribe(channel).catch((error: Error) => {
    subscriber.disconnect();
    throw new Error(`${nameOf(server)} does not let us subscribe to ${channel}: ${error.message}.`);
  });
  return subscriber;
}

/**
 * Sends a command, and sends it again after each lost connection, so the command must be safe to repeat. Throws if
 * Redis refuses the command. Nothing is sent once the signal has aborted.
 */
export async function sendWithRetry<Result>(
  redis: Redis,
  signal: AbortSignal,
  command: () => Promise<Result>,
): Promise<Result> {
  for (;;) {
    signal.throwIfAborted();
    try {
      return await command();
    } catch (error) {
      if (redis.status === "ready" && redis.stream.writable)
        throw new Error(`${nameOf(redis.options)} refused a job: ${(error as Error).message}`);
    }
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Deletes every key of the queues whose names begin with `start`, except those of the queue `spared`. */
export async function deleteQueues(redis: Redis, start: string, spared?: string): Promise<void> {
  for await (const found of redis.scanStream({ match: `${PREFIX}:${start}*`, count: 1000 })) {
    const keys = (found as string[]).filter((key) => key.split(":")[1] !== spared);
    if (keys.length > 0) await redis.del(...keys);
  }
}
