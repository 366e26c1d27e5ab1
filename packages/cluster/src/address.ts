import { isIP } from "node:net";
import { InputError } from "@evolevel/core";
import type { RedisOptions } from "ioredis";

export interface RedisAddress {
  /** As in `redis://host:6379/0`, or `rediss://` for TLS. It may hold a user and a password. */
  readonly url: string;
  /** Used if the URL has no password. */
  readonly password?: string;
}

/** A parsed address, as both ioredis and BullMQ take it. */
export type Server = Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;

/** The error never repeats the URL, since even a malformed one may hold a password. */
export function parseAddress({ url, password }: RedisAddress): Server {
  try {
    const parsed = new URL(url);
    const host = parsed.hostname.replace(/^\[|\]$/g, "");
    const db = Number(parsed.pathname.slice(1));
    if (!/^rediss?:$/.test(parsed.protocol) || !host || !Number.isInteger(db) || parsed.search || parsed.hash)
      throw new TypeError();
    // Hosted servers route by the TLS server name, which ioredis does not set. It may not be an IP address.
    const tls = isIP(host) ? {} : { servername: host };
    return {
      host,
      port: Number(parsed.port || 6379),
      db,
      username: decodeURIComponent(parsed.username) || undefined,
      password: decodeURIComponent(parsed.password) || password,
      tls: parsed.protocol === "rediss:" ? tls : undefined,
    };
  } catch {
    throw new InputError(
      'The Redis URL must look like redis://HOST:PORT or redis://HOST:PORT/DB. A password goes before the host as ":PASSWORD@", with any odd characters percent-encoded.',
    );
  }
}

/** Returns the name by which messages refer to a server. */
export function nameOf({ host, port }: Server): string {
  return `Redis at ${host}:${port}`;
}
