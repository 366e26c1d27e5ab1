import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { needProgram } from "../../../test/support/programs.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { contentsOf, evolevel, fixture, start } from "./support.js";

const PASSWORD = "s3cret-word";
const RUN = "run de-classic --size 100x16 --population 400 --generations 60 --islands 4 --levels 2";
const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A Redis of this test's own, on loopback and with a password. */
async function startCluster(context) {
  const [server, client] = ["redis-server", "redis-cli"].map((name) => needProgram(context, name));
  const cwd = scratchFolder();
  const port = String(await freePort());
  const redis = spawn(
    server,
    ["--port", port, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD],
    { cwd },
  );
  onTestFinished(() => void redis.kill("SIGKILL"));
  let log = "";
  redis.stdout.on("data", (text) => {
    log += text;
  });
  await until(() => log.includes("Ready to accept"));
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const ask = (...command) =>
    execFileSync(client, ["-p", port, ...command], {
      env: { REDISCLI_AUTH: PASSWORD },
      encoding: "utf8",
    }).trim();

  function begin(args) {
    const process = start(cwd, `${args} --redis ${url}`);
    onTestFinished(() => {
      process.child.kill("SIGKILL");
      expect(process.output.stdout + process.output.stderr).not.toContain(PASSWORD);
    });
    return process;
  }

  async function expectLocalBytes(folder, args) {
    await evolevel(cwd, `${args} --out ${folder}-local`);
    expect(contentsOf(join(cwd, folder))).toEqual(contentsOf(join(cwd, `${folder}-local`)));
  }
  return { cwd, port, redis, ask, begin, expectLocalBytes };
}

test("two runs share a Redis and two workers, give the bytes of local runs, and leave no keys", async (context) => {
  const { ask, begin, expectLocalBytes } = await startCluster(context);
  begin("worker --workers 1");
  begin("worker --workers 2");
  const runs = { a: `${RUN} --seed 1`, b: "run maze-direct --seed 2 --generations 25 --islands 3" };
  const ends = await Promise.all(
    Object.entries(runs).map(([folder, args]) => begin(`${args} --out ${folder}`).finished),
  );
  expect(ends.map(({ code }) => code)).toEqual([0, 0]);
  expect(ask("keys", "*")).toBe("");
  for (const [folder, args] of Object.entries(runs)) await expectLocalBytes(folder, args);
});

test("a worker killed in the middle of a job changes nothing", async (context) => {
  const { ask, begin, expectLocalBytes } = await startCluster(context);
  const doomed = begin("worker --workers 1");
  const run = begin(`${RUN} --seed 3 --out run`);
  await until(() => run.output.stderr.includes("generation 0"));
  // Stopping it first makes sure that it dies with a job in hand.
  await until(() => {
    doomed.child.kill("SIGSTOP");
    return ask("keys", "*:lock") !== "" || !doomed.child.kill("SIGCONT");
  });
  doomed.child.kill("SIGKILL");
  begin("worker --workers 1");
  expect((await run.finished).code).toBe(0);
  expect(ask("keys", "*")).toBe("");
  await expectLocalBytes("run", `${RUN} --seed 3`);
});

test("a coordinator that is killed and resumed changes nothing, and clears its old keys", async (context) => {
  const { cwd, ask, begin, expectLocalBytes } = await startCluster(context);
  begin("worker --workers 1");
  const killed = begin(`${RUN} --seed 4 --out run --checkpoint-every 7`);
  await until(() => existsSync(join(cwd, "run", "checkpoint.bin")));
  killed.child.kill("SIGKILL");
  await killed.finished;
  expect(ask("keys", "*")).not.toBe("");
  expect(await begin("resume run").finished).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("Going on from generation"),
  });
  expect(ask("keys", "*")).toBe("");
  await expectLocalBytes("run", `${RUN} --seed 4`);
});

test("without a worker, a run says so and gives up", async (context) => {
  const { ask, begin } = await startCluster(context);
  const { code, stderr } = await begin(`${RUN} --patience 3s`).finished;
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /\nWaiting: no worker is serving Redis at .*\nerror: Gave up after 3 s: no worker .*evolevel worker --redis URL/,
  );
  expect(ask("keys", "*")).toBe("");
});

test("a worker with another version of a plug-in, or without it, is named and loads nothing", async (context) => {
  const { cwd, begin } = await startCluster(context);
  const source = readFileSync(fixture("core/test/fixtures/bits.js"), "utf8");
  const mark = 'import { appendFileSync } from "node:fs"; appendFileSync("loaded-by", process.pid + " ");';
  writeFileSync(
    join(cwd, "new.mjs"),
    mark + source.replace('name: "bits",', 'name: "bits", version: "2.0.0",'),
  );
  writeFileSync(join(cwd, "old.mjs"), source.replace('name: "bits",', 'name: "bits", version: "1.0.0",'));
  const workers = [begin("worker --workers 1 --plugin ./old.mjs"), begin("worker --workers 1")];
  await until(() => workers.every(({ output }) => output.stderr.includes("Waiting for runs")));
  const run = begin("run bits --plugin ./new.mjs --islands 2 --patience 3s");
  const { code, stderr } = await run.finished;
  expect(code).toBe(1);
  expect(stderr).toContain("has other plug-in versions: the run has bits 2.0.0, and the worker has 1.0.0.");
  expect(stderr).toContain("the run has bits 2.0.0, and the worker has not loaded it.");
  expect(workers[0].output.stderr).toContain("Not serving the run");
  expect(readFileSync(join(cwd, "loaded-by"), "utf8")).toBe(`${run.child.pid} `);
});

test.for(["SIGKILL", "SIGSTOP"])(
  "a Redis lost to %s is a clear error, and the run goes on without it",
  async (signal, context) => {
    const { cwd, redis, begin, expectLocalBytes } = await startCluster(context);
    begin("worker --workers 1");
    const run = begin(`${RUN} --seed 5 --out run --patience 2s`);
    await until(() => run.output.stderr.includes("generation 0"));
    redis.kill(signal);
    expect(await run.finished).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/error: Gave up .* connection to Redis at .* is lost/),
    });
    await evolevel(cwd, "resume run");
    await expectLocalBytes("run", `${RUN} --seed 5`);
  },
);

test("a wrong password is refused and not repeated, and the right one may come from the environment", async (context) => {
  const { cwd, port } = await startCluster(context);
  const refused = await evolevel(cwd, `worker --debug --redis redis://:wr0ng@127.0.0.1:${port}`);
  expect(refused).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: Cannot use Redis at .*WRONGPASS/),
  });
  expect(refused.stderr).not.toContain("wr0ng");
  const { child, output, finished } = start(cwd, `worker --redis redis://127.0.0.1:${port}`, {
    EVOLEVEL_REDIS_PASSWORD: PASSWORD,
  });
  await until(() => output.stderr.includes("Waiting for runs"));
  child.kill("SIGTERM");
  expect((await finished).code).toBe(130);
});

test.each([
  [
    `${RUN} --redis redis://:${PASSWORD}@127.0.0.1:PORT`,
    1,
    /^error: Cannot use Redis at 127\.0\.0\.1:\d+: .*ECONNREFUSED/,
  ],
  [`worker --redis :${PASSWORD}@127.0.0.1:PORT`, 2, /^error: The Redis URL must look like/],
  [`run --rediss=redis://:${PASSWORD}@127.0.0.1:PORT`, 2, /^error: unknown option/],
  ["run --redis redis://127.0.0.1:PORT", 2, /^error: islands is 1, but a run on a cluster needs at least 2/],
])("%s fails at once", async (args, code, message) => {
  const cwd = scratchFolder();
  const result = await evolevel(cwd, args.replace("PORT", await freePort()));
  expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect([result.stderr.includes(PASSWORD), contentsOf(cwd)]).toEqual([false, {}]);
});

test("without --redis, no code for Redis is loaded", async () => {
  const { stderr } = await evolevel(
    scratchFolder(),
    "run de-classic --generations 0 --islands 2 --workers 1",
    { NODE_DEBUG: "esm" },
  );
  expect(stderr).toContain("piscina");
  expect(stderr).not.toMatch(/ioredis|bullmq|cluster\/dist/);
});
