import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadPlugins, type Run, startRun } from "@evolevel/core";
import { median } from "@evolevel/core/internal";
import { plural } from "../terminal/format.js";
import { type Contender, findPeers, POPULATION, peerFile } from "./peers.js";

const GENERATIONS = 600;

export interface Standing {
  readonly name: string;
  /** The median over the rounds. */
  readonly individualsPerSecond: number;
  /** The rate divided by evolevel's rate on one worker in the same round: its median, lowest and highest. */
  readonly ratio: number;
  readonly lowestRatio: number;
  readonly highestRatio: number;
}

async function timeRun(run: Run): Promise<number> {
  const started = performance.now();
  await run.step(GENERATIONS);
  return (GENERATIONS * POPULATION) / ((performance.now() - started) / 1000);
}

/** Times the same search, in turns, with evolevel on each number of workers and with every installed peer. */
export async function racePeers(
  workers: readonly number[],
  rounds: number,
  signal: AbortSignal,
): Promise<Standing[]> {
  const registry = await loadPlugins([peerFile("onemax.js")]);
  const folder = mkdtempSync(join(tmpdir(), "evolevel-"));
  const runs: Run[] = [];
  try {
    const peers = await findPeers(folder, signal);
    const ours: Contender[] = [];
    for (const count of new Set([1, ...workers])) {
      const run = await startRun(registry, { preset: "onemax", seed: 1 }, { workers: count, signal });
      runs.push(run);
      await timeRun(run);
      ours.push({ name: `evolevel, ${plural(count, "worker")}`, time: () => timeRun(run) });
    }

    const contenders = [...ours, ...peers];
    const rates: number[][] = contenders.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [place, { time }] of contenders.entries()) rates[place].push(await time());
    return contenders.map(({ name }, place) => {
      const ratios = rates[place].map((rate, round) => rate / rates[0][round]);
      const range = { lowestRatio: Math.min(...ratios), highestRatio: Math.max(...ratios) };
      return { name, individualsPerSecond: median(rates[place]), ratio: median(ratios), ...range };
    });
  } finally {
    await Promise.all(runs.map((run) => run.close()));
    rmSync(folder, { recursive: true });
  }
}
