import { InputError } from "@evolevel/core";
import { Redis, type RedisOptions } from "ioredis";
import { PREFIX } from "./protocol.js";

const CONNECT_MILLISECONDS = 5000;
const RETRY_MILLISECONDS = 500;

export interface RedisAddress {
  /** As in `redis://host:6379/0`, or `rediss://` for TLS. It may hold a user and a password. */
  readonly url: string;
  /** For a URL without one. */
  readonly password?: string;
}

/** What both ioredis and BullMQ take. */
export interface Connection
  extends Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls" | "connectTimeout"> {
  readonly retryStrategy: () => number;
}

/** The message never repeats the URL, since even a malformed one may hold a password. */
export function optionsOf({ url, password }: RedisAddress): Connection {
  try {
    const parsed = new URL(url);
    const db = Number(parsed.pathname.slice(1));
    if (
      !/^rediss?:$/.test(parsed.protocol) ||
      !parsed.hostname ||
      !Number.isInteger(db) ||
      parsed.search ||
      parsed.hash
    )
      throw new TypeError();
    return {
      host: parsed.hostname.replace(/^\[|\]$/g, ""),
      port: Number(parsed.port || 6379),
      db,
      username: decodeURIComponent(parsed.username) || undefined,
      password: decodeURIComponent(parsed.password) || password,
      tls: parsed.protocol === "rediss:" ? {} : undefined,
      connectTimeout: CONNECT_MILLISECONDS,
      retryStrategy: () => RETRY_MILLISECONDS,
    };
  } catch {
    throw new InputError(
      "The Redis URL must look like redis://HOST:PORT or redis://:PASSWORD@HOST:PORT/DB, with any odd characters in a password percent-encoded.",
    );
  }
}

export function placeOf({ host, port }: RedisOptions): string {
  return `Redis at ${host}:${port}`;
}

/**
 * A connection that fails at once if the server is not there, and later reconnects by itself. Meanwhile its
 * commands fail, where they would otherwise wait for ever.
 */
export async function connect(options: RedisOptions): Promise<Redis> {
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
  });
  let reason = `no answer within ${CONNECT_MILLISECONDS / 1000} s`;
  redis.on("error", (error: NodeJS.ErrnoException) => {
    reason = error.message || (error.code ?? reason);
  });
  const silence = setTimeout(() => redis.disconnect(), CONNECT_MILLISECONDS);
  try {
    await redis.connect();
    await redis.select(options.db ?? 0);
    return redis;
  } catch {
    redis.disconnect();
    // Without the cause, which carries the command that was sent, and so the password.
    throw new Error(`Cannot use ${placeOf(options)}: ${reason.replace(/\.$/, "")}.`);
  } finally {
    clearTimeout(silence);
  }
}

/** A second connection, since one that listens can do nothing else. */
export async function listen(
  options: RedisOptions,
  channel: string,
  onMessage: (text: string) => void,
): Promise<Redis> {
  const listener = await connect(options);
  listener.on("message", (_channel: string, text: string) => onMessage(text));
  await listener.subscribe(channel).catch((error: Error) => {
    listener.disconnect();
    throw new Error(`${placeOf(options)} does not let us subscribe to ${channel}: ${error.message}.`);
  });
  return listener;
}

/** Deletes every key of the queues whose names begin so. */
export async function sweep(redis: Redis, start: string): Promise<void> {
  for await (const keys of redis.scanStream({ match: `${PREFIX}:${start}*`, count: 1000 })) {
    if (keys.length > 0) await redis.del(...keys);
  }
}
