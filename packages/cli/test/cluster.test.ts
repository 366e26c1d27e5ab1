// The command line on a cluster. A worker is a process only where that is the point; the faults of links and of
// Redis are tested in packages/cluster.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Coordinator, serve } from "@evolevel/cluster";
import { evolve, IslandWorker, loadPlugins } from "@evolevel/core";
import { afterAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { gate, redisFor, startServing, startWorker, until } from "../../cluster/test/support/cluster.js";
import { freePort, PASSWORD, urlOf } from "../../cluster/test/support/redis-server.js";
import { call } from "./in-process.js";
import { contentsOf, evolevel, fixture, start } from "./support.js";

const BUILT_IN = new URL("../dist/built-in-plugins.js", import.meta.url);
const BITS = fixture("cluster/test/fixtures/hanging-bits.js");
const ISLANDS = 4;
const RUN = [
  ..."run bits --seed 1 --population 40 --generations 30 --levels 2 --workers 1".split(" "),
  ...["--islands", `${ISLANDS}`, "--plugin", BITS],
];

const registry = await loadPlugins([BUILT_IN, BITS]);
const islands = new IslandWorker(registry, 1);
afterAll(() => islands.close());

const wordsOf = (args) => (Array.isArray(args) ? args : args.split(" "));

/** The one local run of RUN that all tests compare with. It also logs the modules that it loads. */
async function runLocally() {
  const { code, stderr } = await evolevel(localFolder, [...RUN, "--out", "run"], { NODE_DEBUG: "esm" });
  return { code, stderr, files: contentsOf(join(localFolder, "run")) };
}
const localFolder = scratchFolder(afterAll);
const localRun = runLocally();
afterAll(async () => void (await localRun));

async function startCluster(context) {
  const redis = await redisFor(context);
  const cwd = scratchFolder(context.onTestFinished);
  const url = urlOf(redis);
  return {
    cwd,
    redis,
    keys: (pattern = "*") => redis.client.keys(pattern),

    /** Starts the command line on this Redis. */
    begin(args, env) {
      const process = start(cwd, [...wordsOf(args), "--redis", url], env);
      context.onTestFinished(() => {
        process.child.kill("SIGKILL");
        expect(process.output.stdout + process.output.stderr).not.toContain(PASSWORD);
      });
      return process;
    },

    serveWith: (plugins, workers) =>
      startServing(context, (signal, notify) => serve(plugins, { url, workers, signal, notify })),

    /** A worker that holds up the run after two jobs for each island, until it is released. */
    async startHoldingWorker() {
      const [held, released] = [gate(), gate()];
      let orders = 0;
      async function carryOut(order) {
        if (++orders > 2 * ISLANDS) {
          held.resolve();
          await released.promise;
        }
        return islands.carryOut(order);
      }
      await startWorker(context, redis, carryOut, { versions: registry.versions });
      return { held: held.promise, release: released.resolve };
    },

    async expectLocalBytes() {
      expect(contentsOf(join(cwd, "run"))).toEqual((await localRun).files);
    },
  };
}

// Those that wait longest come first.
describe.concurrent("the command line", () => {
  test("a worker killed in the middle of a job changes nothing", async (context) => {
    const { keys, begin, startHoldingWorker, expectLocalBytes } = await startCluster(context);
    const doomed = begin(["worker", "--workers", "1", "--plugin", BITS], { HANG: "1" });
    const run = begin([...RUN, "--out", "run"]);
    await until(() => run.output.stderr.includes("generation 0"));
    await until(async () => (await keys("*:lock")).length > 0);
    doomed.child.kill("SIGKILL");
    (await startHoldingWorker()).release();
    expect((await run.finished).code).toBe(0);
    expect(await keys()).toEqual([]);
    await expectLocalBytes();
  });

  test.for(["SIGKILL", "SIGSTOP"])(
    "a Redis lost to %s is a clear error, and the run goes on without it",
    async (signal, context) => {
      const { cwd, redis, begin, startHoldingWorker, expectLocalBytes } = await startCluster(context);
      const worker = await startHoldingWorker();
      const run = begin([...RUN, "--out", "run", "--patience", "2s"]);
      await worker.held;
      redis.process.kill(signal);
      expect(await run.finished).toMatchObject({
        code: 1,
        stderr: expect.stringMatching(/error: Gave up .* connection to Redis at .* is lost/),
      });
      redis.process.kill("SIGKILL");
      expect((await call(cwd, "resume run --workers 1")).stderr).toContain("Going on from generation 10.");
      await expectLocalBytes();
    },
  );

  test("a worker with another version of a plug-in, or without it, is named and loads nothing", async (context) => {
    const { cwd, keys, begin, serveWith } = await startCluster(context);
    const source = readFileSync(fixture("core/test/fixtures/bits.js"), "utf8");
    const inVersion = (version) => source.replace('name: "bits",', `name: "bits", version: "${version}",`);
    const loadedBy = join(cwd, "loaded-by");
    const mark = `import { appendFileSync } from "node:fs"; appendFileSync(${JSON.stringify(loadedBy)}, process.pid + " ");`;
    writeFileSync(join(cwd, "new.mjs"), mark + inVersion("2.0.0"));
    writeFileSync(join(cwd, "old.mjs"), inVersion("1.0.0"));
    const worker = await serveWith(await loadPlugins([BUILT_IN, join(cwd, "old.mjs")]), 1);
    await serveWith(await loadPlugins([BUILT_IN]), 1);
    const run = begin("run bits --plugin ./new.mjs --islands 2 --workers 1 --patience 2s");
    const { code, stderr } = await run.finished;
    expect(code).toBe(1);
    expect(stderr).toContain("has other plug-in versions: the run has bits 2.0.0, and the worker has 1.0.0.");
    expect(stderr).toContain("the run has bits 2.0.0, and the worker has not loaded it.");
    expect(stderr).toMatch(
      /\nWaiting: no worker .* is serving Redis at .*\nerror: Gave up after 2 s: no worker .*evolevel worker --redis URL/s,
    );
    expect(await keys()).toEqual([]);
    expect(worker.notices.join()).toContain("Not serving the run");
    expect(readFileSync(loadedBy, "utf8")).toBe(`${run.child.pid} `);
  });

  test("a run with a meter is served only by a worker that was given the same command", async (context) => {
    const { cwd, begin, serveWith } = await startCluster(context);
    const meter = ["--meter", `node "${fixture("cli/test/fixtures/meter.js")}"`];
    await serveWith(registry, 1);
    const run = begin([...RUN, ...meter, "--set", "fitness.weights.isWhole=100", "--json"]);
    await until(() => run.output.stderr.includes("and the worker has no --meter"));
    expect(existsSync(join(cwd, "pids"))).toBe(false);
    begin(["worker", "--workers", "1", "--plugin", BITS, ...meter]);
    expect((await run.finished).json().bestFitness).toBeGreaterThan(100);
  });

  test("two runs share a Redis and two workers, give the bytes of local runs, and leave no keys", async (context) => {
    const { cwd, redis, keys, serveWith } = await startCluster(context);
    await Promise.all([serveWith(registry, 1), serveWith(registry, 2)]);
    const small = { population: 24, stop: { generations: 6 }, migration: { every: 2 } };
    const configs = [
      { preset: "de-classic", seed: 1, size: "40x16", islands: 4, ...small },
      { preset: "maze-direct", seed: 2, islands: 3, ...small },
    ];
    async function outcomeOf(config, remote) {
      const file = join(cwd, `${config.preset}-${remote ? "remote" : "local"}.bin`);
      const result = await evolve(registry, config, { workers: 1, remote, checkpoint: { file } });
      return { ...result, seconds: 0, checkpoint: readFileSync(file, "latin1") };
    }
    async function outcomeOnCluster(config) {
      const { versions } = registry;
      const run = await Coordinator.connect({
        url: urlOf(redis),
        versions,
        patienceSeconds: 30,
        notify() {},
      });
      const remote = (order, signal) => run.carry(config.preset, order, signal);
      return outcomeOf(config, remote).finally(() => run.close());
    }
    const outcomes = await Promise.all(configs.map(outcomeOnCluster));
    expect(await keys()).toEqual([]);
    expect(outcomes).toEqual(await Promise.all(configs.map((config) => outcomeOf(config))));
  });

  test("a coordinator that is killed and resumed changes nothing, and clears its old keys", async (context) => {
    const { cwd, keys, begin, startHoldingWorker, expectLocalBytes } = await startCluster(context);
    const worker = await startHoldingWorker();
    const killed = begin([...RUN, "--out", "run", "--checkpoint-every", "7"]);
    await worker.held;
    await until(() => existsSync(join(cwd, "run", "checkpoint.bin")));
    killed.child.kill("SIGKILL");
    await killed.finished;
    worker.release();
    expect(await keys()).not.toEqual([]);
    expect(await begin("resume run --workers 1").finished).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("Going on from generation"),
    });
    expect(await keys()).toEqual([]);
    await expectLocalBytes();
  });

  test("a wrong password is refused and not repeated, and the right one may come from the environment", async (context) => {
    const { cwd, redis } = await startCluster(context);
    const refused = await evolevel(
      cwd,
      `worker --workers 1 --debug --redis redis://:wr0ng@127.0.0.1:${redis.port}`,
    );
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^error: Cannot use Redis at .*WRONGPASS/),
    });
    expect(refused.stderr).not.toContain("wr0ng");
    const { child, output, finished } = start(
      cwd,
      `worker --workers 1 --redis redis://127.0.0.1:${redis.port}`,
      {
        EVOLEVEL_REDIS_PASSWORD: PASSWORD,
      },
    );
    context.onTestFinished(() => void child.kill("SIGKILL"));
    await until(() => output.stderr.includes("Waiting for runs"));
    child.kill("SIGTERM");
    expect((await finished).code).toBe(130);
  });

  test.for([
    [
      `run --islands 2 --redis redis://:${PASSWORD}@127.0.0.1:PORT`,
      1,
      /^error: Cannot use Redis at 127\.0\.0\.1:\d+: .*ECONNREFUSED/,
    ],
    [`worker --redis :${PASSWORD}@127.0.0.1:PORT`, 2, /^error: The Redis URL must look like/],
    [`run --rediss=redis://:${PASSWORD}@127.0.0.1:PORT`, 2, /^error: unknown option/],
    [
      "run --redis redis://127.0.0.1:PORT",
      2,
      /^error: islands is 1, but a run on a cluster needs at least 2/,
    ],
  ])("%s fails at once", async ([args, code, message], context) => {
    const cwd = scratchFolder(context.onTestFinished);
    const result = await evolevel(cwd, args.replace("PORT", await freePort()));
    expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect([result.stderr.includes(PASSWORD), contentsOf(cwd)]).toEqual([false, {}]);
  });

  test("without --redis, no code for Redis is loaded", async () => {
    const { code, stderr } = await localRun;
    expect(code).toBe(0);
    expect(stderr).toContain("piscina");
    expect(stderr).not.toMatch(/ioredis|bullmq|cluster\/dist/);
  });
});
