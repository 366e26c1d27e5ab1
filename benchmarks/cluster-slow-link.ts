import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, promisify } from "node:util";
import { evolve, IslandWorker, parseConfig } from "@evolevel/core";
import { compress } from "../packages/cluster/src/compression.js";
import { startRedis, urlOf } from "../packages/cluster/test/support/redis-server.js";
import { type SlowLink, startSlowLink } from "../packages/cluster/test/support/slow-link.js";
import { inScratchFolder, registry } from "./support.js";

const BIN = fileURLToPath(new URL("../packages/cli/bin/evolevel.js", import.meta.url));
const ISLANDS = 2;
const SECONDS_TO_MOVE = 20;

interface Trial {
  readonly title: string;
  readonly migrations: number;
  readonly isRunThrottled: boolean;
}

const TRIALS: readonly Trial[] = [
  { title: "Each worker behind a slow link", migrations: 30, isRunThrottled: false },
  { title: "The run behind a slow link too", migrations: 3, isRunThrottled: true },
];

/** Random selection keeps the population diverse, so islands compress as badly at the end as at the start. */
function configOf(migrations: number): string {
  return `preset = "de-classic"
seed = 1
population = 12000
islands = ${ISLANDS}
selection = "random"
migration = { every = 1 }
stop = { generations = ${migrations} }
`;
}

/** The size of each bred island of a run, as it is and as it travels. */
async function islandSizes(config: string): Promise<{ raw: number[]; compressed: number[] }> {
  const worker = new IslandWorker(registry, 1);
  const raw: number[] = [];
  const compressed: number[] = [];
  async function remote(order: Uint8Array): Promise<Uint8Array> {
    const answer = await worker.carryOut(order);
    raw.push(answer.length);
    compressed.push((await compress(answer)).length);
    return answer;
  }
  await evolve(registry, parseConfig(config), { workers: 1, remote }).finally(() => worker.close());
  return { raw, compressed };
}

function contentsOf(folder: string): [string, Buffer][] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => [name, readFileSync(join(folder, name))]);
}

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;

async function measure({ title, migrations, isRunThrottled }: Trial, cwd: string): Promise<string> {
  const run = (...flags: string[]): Promise<{ stderr: string }> =>
    promisify(execFile)(process.execPath, [BIN, "run", "run.toml", "--workers", "1", ...flags], { cwd });
  writeFileSync(join(cwd, "run.toml"), configOf(migrations));
  const [{ raw, compressed }] = await Promise.all([islandSizes(configOf(migrations)), run("--out", "local")]);
  const [smallest, largest] = [Math.min(...compressed), Math.max(...compressed)];
  const rate = smallest / SECONDS_TO_MOVE;

  const redis = await startRedis(cwd);
  const links: SlowLink[] = [];
  const workers: ChildProcess[] = [];
  async function throttledUrl(): Promise<string> {
    const link = await startSlowLink(redis.port, rate);
    links.push(link);
    return urlOf(link);
  }
  try {
    const empty = await redis.info("used_memory");
    while (workers.length < ISLANDS) {
      const worker = spawn(process.execPath, [
        BIN,
        "worker",
        "--workers",
        "1",
        "--redis",
        await throttledUrl(),
      ]);
      workers.push(worker);
      await once(worker.stderr, "data");
    }
    const start = performance.now();
    const { stderr } = await run(
      "--out",
      "remote",
      "--redis",
      isRunThrottled ? await throttledUrl() : urlOf(redis),
    );
    const seconds = (performance.now() - start) / 1000;
    const peak = (await redis.info("used_memory_peak")) - empty;
    const isSame = isDeepStrictEqual(contentsOf(join(cwd, "remote")), contentsOf(join(cwd, "local")));
    if (!isSame) process.exitCode = 1;
    return `${title}, ${migrations} migrations, ${compressed.length} jobs
  an island        ${megabytes(Math.max(...raw))}, and ${megabytes(smallest)} to ${megabytes(largest)} compressed
  a link           ${(rate / 1000).toFixed(0)} kB/s each way: ${SECONDS_TO_MOVE} to ${(largest / rate).toFixed(0)} s an island
  the run          ${seconds.toFixed(0)} s, with ${megabytes(links.reduce((sum, { bytes }) => sum + bytes, 0))} through the links
  the local bytes  ${isSame ? "yes" : "NO"}
  false alarms     ${stderr.match(/has gone|^Waiting:/gm)?.length ?? 0}
  Redis's peak     ${megabytes(peak)} above the empty server: ${(peak / (ISLANDS * largest)).toFixed(2)} compressed populations
  keys left        ${await redis.client.dbsize()}`;
  } finally {
    for (const worker of workers) worker.kill("SIGKILL");
    for (const link of links) link.close();
    await redis.stop();
  }
}

/** The trials mostly wait, so they run side by side, each with a redis-server of its own. */
export async function slowLink(): Promise<void> {
  console.log(`de-classic on ${ISLANDS} islands and as many workers. This takes about 25 minutes.`);
  await Promise.all(
    TRIALS.map(async (trial) => console.log(await inScratchFolder((cwd) => measure(trial, cwd)))),
  );
}
