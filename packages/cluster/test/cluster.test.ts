// Orders and answers are opaque to the cluster, so here they are random bytes, and breeding reverses them.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:tls";
import { Worker } from "bullmq";
import { describe, expect, test, vi } from "vitest";
import { parseAddress } from "../src/address.js";
import { BatchSize } from "../src/batch-size.js";
import { Coordinator, serve } from "../src/index.js";
import { Producer } from "../src/producer.js";
import { mismatchOf, PREFIX, withProtocol } from "../src/protocol.js";
import { connect, sendWithRetry } from "../src/redis.js";
import { gate, redisFor, startWorker, until } from "./support/cluster.js";
import { freePort, urlOf } from "./support/redis-server.js";
import { startSlowLink } from "./support/slow-link.js";

// These tests mostly wait, and those that wait longest come first.
vi.setConfig({ maxConcurrency: 6 });

const NEVER = new AbortController().signal;
const JOINED = expect.stringMatching(/^The worker .* has joined\.$/);

const reverse = async (order) => Buffer.from(order).reverse();

async function linkTo(context, redis, bytesPerSecond = Number.POSITIVE_INFINITY) {
  const link = await startSlowLink(redis.port, bytesPerSecond);
  context.onTestFinished(link.close);
  return link;
}

async function startRun(context, server, patienceSeconds = 30) {
  const notices = [];
  const notify = (notice) => notices.push(notice);
  const coordinator = await Coordinator.connect({
    url: urlOf(server),
    versions: {},
    patienceSeconds,
    notify,
  });
  context.onTestFinished(() => coordinator.close());
  async function expectAnswer(bytes) {
    const order = randomBytes(bytes);
    expect((await reverse(order)).equals(await coordinator.carry("run", order))).toBe(true);
  }
  return { coordinator, notices, expectAnswer };
}

/** Breeding that waits to be released, or for its job to be dropped. */
function heldBreeding() {
  const [started, released] = [gate(), gate()];
  const carryOut = vi.fn(async (order, signal) => {
    started.resolve();
    await Promise.race([released.promise, once(signal, "abort")]);
    signal.throwIfAborted();
    return reverse(order);
  });
  return { carryOut, started: started.promise, release: released.resolve };
}

describe.concurrent("a cluster", () => {
  test.for(["worker", "run"])(
    "moves an island that outlasts its lock and the patience, with the %s on a slow link",
    async (side, context) => {
      const redis = await redisFor(context);
      const link = await linkTo(context, redis, 200_000);
      const carryOut = vi.fn(reverse);
      const timing = { lockMilliseconds: 4000, silentSeconds: 2 };
      const worker = await startWorker(context, side === "worker" ? link : redis, carryOut, { timing });
      const run = await startRun(context, side === "run" ? link : redis, 2);
      await run.expectAnswer(6 * 200_000);
      expect(carryOut).toHaveBeenCalledOnce();
      expect(run.notices).toEqual([JOINED]);
      expect(worker.notices.slice(1)).toEqual([expect.stringMatching(/^Serving the run/)]);
    },
  );

  test.for(["worker", "run"])(
    "does not take a stalled link of the %s for a killed run",
    async (side, context) => {
      const redis = await redisFor(context);
      const link = await linkTo(context, redis);
      const { carryOut, started, release } = heldBreeding();
      const timing = { lockMilliseconds: 60_000, silentSeconds: 1 };
      const worker = await startWorker(context, side === "worker" ? link : redis, carryOut, { timing });
      const run = await startRun(context, side === "run" ? link : redis);
      await Promise.all([run.expectAnswer(100), started.then(() => link.stall(3500)).then(release)]);
      expect(carryOut).toHaveBeenCalledOnce();
      expect(worker.notices.slice(1)).toEqual([expect.stringMatching(/^Serving the run/)]);
    },
  );

  test("says that a run has no worker, and gives up", async (context) => {
    const redis = await redisFor(context);
    const run = await startRun(context, redis, 3);
    const why = `no worker is serving Redis at 127.0.0.1:${redis.port}; start one with "evolevel worker --redis URL".`;
    await expect(run.expectAnswer(100)).rejects.toThrow(`Gave up after 3 s: ${why}`);
    expect(run.notices).toEqual([`Waiting: ${why}`]);
    await run.coordinator.close();
    expect(await redis.client.keys("*")).toEqual([]);
  });

  test("has its workers delete the keys of a run that is gone", async (context) => {
    const redis = await redisFor(context);
    const link = await linkTo(context, redis);
    const worker = await startWorker(context, redis, reverse, { timing: { silentSeconds: 1 } });
    await (await startRun(context, link)).expectAnswer(100);
    expect(await redis.client.dbsize()).toBeGreaterThan(0);
    link.close();
    await until(() => worker.notices.at(-1).startsWith("Left the run"));
    expect(await redis.client.keys("*")).toEqual([]);
  });

  test("goes on with a transfer where it was when the connection broke", async (context) => {
    const redis = await redisFor(context);
    const link = await linkTo(context, redis, 400_000);
    await startWorker(context, redis, async (order) => order.subarray(-10));
    const { coordinator } = await startRun(context, link);
    const order = randomBytes(1_000_000);
    const [answer] = await Promise.all([
      coordinator.carry("run", order),
      until(() => link.bytes > 700_000).then(link.cut),
    ]);
    expect(answer).toEqual(order.subarray(-10));
    expect(link.bytes).toBeLessThan(700_000 + order.length);
  });

  test("keeps no old island in Redis", async (context) => {
    const [islands, bytes] = [2, 300_000];
    const redis = await redisFor(context);
    await startWorker(context, redis, reverse);
    const run = await startRun(context, redis);
    for (let migration = 0; migration < 30; migration++)
      await Promise.all(Array.from({ length: islands }, () => run.expectAnswer(bytes)));
    const keys = await redis.client.keys("*");
    const sizes = await Promise.all(keys.map((key) => redis.client.memory("USAGE", key, "SAMPLES", 0)));
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(bytes);
  });

  test("outlasts a restart of Redis that loses everything", async (context) => {
    const redis = await redisFor(context);
    const { carryOut, started, release } = heldBreeding();
    await startWorker(context, redis, carryOut);
    const run = await startRun(context, redis);
    const restart = started.then(redis.stop).then(() => redisFor(context, undefined, redis.port));
    const [, restarted] = await Promise.all([run.expectAnswer(100), restart.finally(release)]);
    expect(carryOut).toHaveBeenCalledTimes(2);
    await run.coordinator.close();
    await until(async () => (await restarted.client.dbsize()) === 0);
  });

  test("sends an order again if Redis has lost a piece of it", async (context) => {
    const redis = await redisFor(context);
    async function losePiece() {
      await until(async () => (await redis.client.keys("*:wait")).length > 0);
      const [key] = await redis.client.keys("*:payloads:*");
      expect(await redis.client.hdel(key, await redis.client.hrandfield(key))).toBe(1);
      await startWorker(context, redis, reverse);
    }
    await Promise.all([(await startRun(context, redis)).expectAnswer(50_000), losePiece()]);
  });

  test("gives up on a Redis that keeps losing an order", async (context) => {
    const redis = await redisFor(context);
    const server = parseAddress({ url: urlOf(redis) });
    const connection = await connect(server);
    context.onTestFinished(() => connection.disconnect());
    const producer = new Producer(connection, "queue", NEVER);
    const worker = new Worker("queue", async () => null, { connection: server, prefix: PREFIX });
    context.onTestFinished(() => worker.close(true));
    worker.on("completed", ({ id }) => producer.onFinished(id));
    await expect(producer.carry(randomBytes(10))).rejects.toThrow(/lost an island 10 times; .*noeviction/);
  });

  test("says so when Redis has no room for an island", async (context) => {
    const redis = await redisFor(context, () => ["--maxmemory", "1"]);
    const run = await startRun(context, redis);
    await expect(run.expectAnswer(100)).rejects.toThrow(/^Redis at .* refused a job: OOM/);
  });

  test("does not take a connection that is closing for a refusal", async (context) => {
    const connection = await connect(parseAddress({ url: urlOf(await redisFor(context)) }));
    context.onTestFinished(() => connection.disconnect());
    connection.stream.end();
    expect(await sendWithRetry(connection, NEVER, () => connection.ping())).toBe("PONG");
  });

  test("hands on the job of a worker that is stopped", async (context) => {
    const redis = await redisFor(context);
    const { carryOut, started } = heldBreeding();
    const first = await startWorker(context, redis, carryOut, { timing: { lockMilliseconds: 2000 } });
    const run = await startRun(context, redis);
    const handOver = started.then(first.stop).then(() => startWorker(context, redis, reverse));
    await Promise.all([run.expectAnswer(100), handOver]);
    expect(first.notices.at(-1)).toMatch(/^Left the run/);
  });

  test("lets a worker stop while Redis is frozen", async (context) => {
    const redis = await redisFor(context);
    const worker = await startWorker(context, redis, reverse);
    await (await startRun(context, redis)).expectAnswer(100);
    redis.process.kill("SIGSTOP");
    await expect(worker.stop()).resolves.toBeUndefined();
    redis.process.kill("SIGCONT");
  });

  test("fails a run with the error of its job", async (context) => {
    const redis = await redisFor(context);
    await startWorker(context, redis, () => Promise.reject(new Error("The mutation threw.")));
    const run = await startRun(context, redis);
    await expect(run.expectAnswer(100)).rejects.toThrow("A worker failed: The mutation threw.");
  });

  test("refuses a Redis Cluster on connecting, on both sides", async (context) => {
    const flags = async () => ["--cluster-enabled", "yes", "--cluster-port", `${await freePort()}`];
    const redis = await redisFor(context, flags);
    const refusal = `Cannot use Redis at 127.0.0.1:${redis.port}: it is a node of a Redis Cluster, and evolevel needs a standalone server (cluster-enabled no).`;
    await expect(startRun(context, redis)).rejects.toThrow(refusal);
    const options = { url: `${urlOf(redis)}/1`, workers: 1, signal: NEVER, notify() {} };
    await expect(serve({ versions: {} }, options)).rejects.toThrow(refusal);
  });

  test("sends the TLS server name, unless the host is an address", async (context) => {
    const names = new Set();
    function SNICallback(name, refuse) {
      names.add(name);
      refuse(new Error("no certificate"));
    }
    const server = createServer({ SNICallback }).listen(0, "127.0.0.1");
    context.onTestFinished(() => void server.close());
    await once(server, "listening");
    for (const host of ["localhost", "127.0.0.1"]) {
      const url = `rediss://${host}:${server.address().port}`;
      await expect(Coordinator.connect({ url })).rejects.toThrow(/^Cannot use Redis at/);
    }
    expect([...names]).toEqual(["localhost"]);
  });
});

test("a worker refuses a run of the earlier protocol", () => {
  const versions = { bits: "1.0.0" };
  expect(mismatchOf(withProtocol(versions), versions)).toBeUndefined();
  expect(mismatchOf(versions, versions)).toBe("the run has cluster protocol 1, and the worker has 2");
});

test.each([
  { link: "fast", latency: 1, perPiece: 0.1, least: 128, most: 128 },
  { link: "distant", latency: 600, perPiece: 1, least: 128, most: 128 },
  { link: "slow", latency: 20, perPiece: 50, least: 5, most: 7 },
  { link: "very slow", latency: 20, perPiece: 1000, least: 1, most: 2 },
])("batches fit a link that turns $link", ({ latency, perPiece, least, most }) => {
  const size = new BatchSize();
  for (let batch = 0; batch < 20; batch++) size.record(size.pieces, latency + size.pieces * 0.1);
  for (let batch = 0; batch < 20; batch++) size.record(size.pieces, latency + size.pieces * perPiece);
  size.record(1, latency + perPiece);
  expect(size.pieces).toBeGreaterThanOrEqual(least);
  expect(size.pieces).toBeLessThanOrEqual(most);
});
