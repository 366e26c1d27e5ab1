import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { Redis } from "ioredis";

export const PASSWORD = "s3cret-word";

export interface RedisServer {
  readonly port: number;
  readonly process: ChildProcess;
  readonly client: Redis;
  /** A number from the server's INFO, such as `used_memory`. */
  info(field: string): Promise<number>;
  stop(): Promise<void>;
}

export function urlOf({ port }: { readonly port: number }): string {
  return `redis://:${PASSWORD}@127.0.0.1:${port}`;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a redis-server that saves nothing, on loopback and with a password. `flags` is called for each try. */
export async function startRedis(
  cwd: string,
  flags: () => Promise<string[]> | string[] = () => [],
  fixedPort?: number,
): Promise<RedisServer> {
  let log = "";
  // Another process may take a free port before Redis does.
  for (let tries = 0; tries < 5; tries++) {
    const port = fixedPort ?? (await freePort());
    const settings = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD];
    const child = spawn("redis-server", [...settings, ...(await flags())], { cwd });
    const closed = once(child, "close");
    log = "";
    const ready = new Promise<boolean>((resolve) => {
      child.stdout.on("data", (text: Buffer) => {
        log += text;
        if (log.includes("Ready to accept")) resolve(true);
      });
    });
    if (!(await Promise.race([ready, closed.then(() => false)]))) continue;
    const client = new Redis(urlOf({ port }), { lazyConnect: true, retryStrategy: null }).on(
      "error",
      () => {},
    );
    return {
      port,
      process: child,
      client,
      info: async (field) => Number((await client.info()).match(new RegExp(`^${field}:(\\d+)`, "m"))?.[1]),
      async stop(): Promise<void> {
        client.disconnect();
        child.kill("SIGKILL");
        await closed;
      },
    };
  }
  throw new Error(`redis-server did not start:\n${log}`);
}
