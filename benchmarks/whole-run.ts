import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { timeRun } from "./command-line.js";
import { type Inputs, inScratchFolder, printSpeedup, repeat, spread } from "./support.js";

const ROUNDS = 5;
const FRAMEWORK_POPULATION = 480;

/** Levels really measured a second, by the wall clock of a whole `evolevel run de-classic`. */
async function rateOf(args: string): Promise<number> {
  const { evaluations, seconds } = await timeRun(`de-classic ${args}`);
  return evaluations / seconds;
}

/** Runs ga.py as it is, and takes the time that it reports for a generation, which leaves its start out. */
async function frameworkRate(framework: string, cwd: string): Promise<number> {
  const python = spawn("python3", ["-B", "-u", join(framework, "ga.py")], {
    cwd,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    for await (const line of createInterface(python.stdout)) {
      const [, seconds] = /^Average generation time: (\S+)/.exec(line) ?? [];
      if (seconds) return FRAMEWORK_POPULATION / Number(seconds);
    }
    throw new Error("ga.py ended without finishing a generation.");
  } finally {
    // It never stops by itself. The negative id takes its pool of processes along.
    if (python.exitCode === null && python.pid) {
      process.kill(-python.pid, "SIGKILL");
      await once(python, "exit");
    }
  }
}

/** The de-classic preset as it stands, in turns with the course framework. */
export async function wholeRun({ framework }: Inputs): Promise<void> {
  const rounds = await repeat(ROUNDS, async (seed) => ({
    ours: await rateOf(`--seed ${seed}`),
    theirs: framework ? await inScratchFolder((cwd) => frameworkRate(framework, cwd)) : Number.NaN,
  }));
  console.log(`A whole de-classic run on ${availableParallelism()} cores, ${ROUNDS} rounds`);
  console.log(`  evolevel   ${spread(rounds.map(({ ours }) => ours))} levels a second`);
  if (!framework) return;
  console.log(
    `  framework  ${spread(
      rounds.map(({ theirs }) => theirs),
      1,
    )} levels a second`,
  );
  console.log(`  ratio      ${spread(rounds.map(({ ours, theirs }) => ours / theirs))}`);
}

export async function twoWorkers(): Promise<void> {
  const rounds = await repeat(ROUNDS, async (seed) => {
    const args = `--seed ${seed} --population 4000`;
    return { one: await rateOf(`${args} --workers 1`), two: await rateOf(`${args} --workers 2`) };
  });
  console.log(`A whole de-classic run at population 4,000, ${ROUNDS} rounds`);
  printSpeedup(rounds);
}
