import { vi } from "vitest";
import { needProgram } from "../../../../test/support/programs.js";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { parseAddress } from "../../src/address.js";
import { connectBoth } from "../../src/redis.js";
import { Service } from "../../src/service.js";
import { startRedis, urlOf } from "./redis-server.js";

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 20 });

/** A Redis of this test's own. It and its folder go when the test ends. */
export async function redisFor(context, flags, port) {
  needProgram(context, "redis-server");
  const redis = await startRedis(scratchFolder(context.onTestFinished), flags, port);
  context.onTestFinished(redis.stop);
  return redis;
}

/** Starts `serveUntil(signal, notify)` in this process, waits until it listens, and stops it when the test ends. */
export async function startServing(context, serveUntil) {
  const notices = [];
  const stopper = new AbortController();
  const { promise: listening, resolve } = gate();
  const ended = serveUntil(stopper.signal, (notice) => resolve(notices.push(notice)));
  function stop() {
    stopper.abort();
    return ended;
  }
  context.onTestFinished(stop);
  await Promise.race([listening, ended]);
  return { notices, stop };
}

/** A worker whose breeding the test supplies, so that it can count orders, hold them up, or do without threads. */
export function startWorker(context, server, carryOut, { versions = {}, timing } = {}) {
  return startServing(context, async (signal, notify) => {
    const connections = await connectBoth(parseAddress({ url: urlOf(server) }));
    const options = { versions, islands: { workers: 1, carryOut }, notify, timing };
    await new Service(connections, options).runUntil(signal).finally(connections.disconnect);
  });
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function gate() {
  let resolve = (_value?: unknown) => {};
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}
