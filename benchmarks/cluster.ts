import { type ChildProcess, execFile, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Inputs, inScratchFolder, printSpeedup, repeat } from "./support.js";

const ROUNDS = 5;
const BIN = fileURLToPath(new URL("../packages/cli/bin/evolevel.js", import.meta.url));
const RUN = "run de-classic --population 4000 --generations 50 --islands 4 --levels 1 --json".split(" ");

/** Levels a second of one run, with some one-thread workers. */
function rateWith(count: number, redis: string, seed: number): Promise<number> {
  return inScratchFolder(async (cwd) => {
    const workers: ChildProcess[] = Array.from({ length: count }, () =>
      spawn(process.execPath, [BIN, "worker", "--workers", "1", "--redis", redis]),
    );
    try {
      await Promise.all(workers.map(({ stderr }) => new Promise((resolve) => stderr?.once("data", resolve))));
      const { stdout } = await promisify(execFile)(
        process.execPath,
        [BIN, ...RUN, "--seed", String(seed), "--redis", redis],
        { cwd },
      );
      const { evaluations, seconds } = JSON.parse(stdout);
      return evaluations / seconds;
    } finally {
      for (const worker of workers) worker.kill("SIGKILL");
    }
  });
}

export async function cluster({ redis }: Inputs): Promise<void> {
  if (!redis)
    return console.log("The cluster benchmark needs --redis URL, of a server without other workers.");
  const rounds = await repeat(ROUNDS, async (seed) => ({
    one: await rateWith(1, redis, seed),
    two: await rateWith(2, redis, seed),
  }));
  console.log(`evolevel ${RUN.join(" ")}, ${ROUNDS} rounds`);
  printSpeedup(rounds);
}
