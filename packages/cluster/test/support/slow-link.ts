import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const PACKET_BYTES = 4096;

export interface SlowLink {
  readonly port: number;
  /** Bytes delivered so far, in both directions. */
  readonly bytes: number;
  /** Delivers nothing for a while, and keeps the connections open. */
  stall(milliseconds: number): Promise<void>;
  /** Breaks the open connections. New ones are still accepted. */
  cut(): void;
  close(): void;
}

/**
 * A throttling proxy to a port on loopback. All its connections share one unbounded queue in each direction, as
 * behind a router with a large buffer, so a client gains nothing by opening more of them.
 */
export async function startSlowLink(target: number, bytesPerSecond: number): Promise<SlowLink> {
  const sockets = new Set<Socket>();
  let bytes = 0;
  let stalled: Promise<void> | undefined;

  function direction(): (from: Socket, to: Socket) => void {
    let queue = Promise.resolve();
    let busyUntil = 0;
    return (from, to) => {
      sockets.add(from.setNoDelay().on("error", () => {}));
      from.on("data", (data: Buffer) => {
        for (let at = 0; at < data.length; at += PACKET_BYTES) {
          const packet = data.subarray(at, at + PACKET_BYTES);
          busyUntil = Math.max(busyUntil, performance.now()) + (1000 * packet.length) / bytesPerSecond;
          const due = busyUntil;
          queue = queue.then(async () => {
            if (to.destroyed) return;
            if (due > performance.now() + 1) await sleep(due - performance.now());
            await stalled;
            bytes += packet.length;
            to.write(packet);
          });
        }
      });
      from.on("close", () => {
        sockets.delete(from);
        queue = queue.then(() => void to.end());
      });
    };
  }

  const [up, down] = [direction(), direction()];
  const server = createServer((client) => {
    const upstream = connect(target, "127.0.0.1");
    up(client, upstream);
    down(upstream, client);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  function cut(): void {
    for (const socket of sockets) socket.destroy();
  }
  return {
    port: (server.address() as AddressInfo).port,
    get bytes(): number {
      return bytes;
    },
    stall(milliseconds: number): Promise<void> {
      stalled = sleep(milliseconds);
      return stalled;
    },
    cut,
    close(): void {
      server.close();
      cut();
    },
  };
}
