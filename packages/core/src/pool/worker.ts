// The entry point of a worker thread. Each export is a kind of task.
import type { SequentialStrategy } from "../algorithms/algorithm.js";
import { Breeder } from "../breeding/breeder.js";
import { beginJob } from "../breeding/jobs.js";
import { runLeg } from "../breeding/leg.js";
import type { Attempt, Referee } from "../contract/referee.js";
import { importPlugins } from "../plugins/import-plugins.js";
import { createRegistry, type Registry } from "../plugins/registry.js";
import type { GenerationReport } from "../run/progress.js";
import { workThrough } from "./ledger.js";
import {
  type LegTask,
  type RangesTask,
  readSharedConfig,
  type SharedConfig,
  type SolveTask,
} from "./task.js";

let current: { readonly id: string; readonly breeder: Breeder } | undefined;

// Plug-ins load inside a task: an error while this file loads would leave the pool's tasks unsettled.
async function registryOf(modules: readonly string[]): Promise<Registry> {
  const plugins = await Promise.all(modules.map(importPlugins));
  return createRegistry(modules, [...new Set(plugins.flat())]);
}

async function breederFor(config: SharedConfig): Promise<Breeder> {
  if (current?.id !== config.id) {
    current = {
      id: config.id,
      breeder: new Breeder(await registryOf(config.modules), readSharedConfig(config)),
    };
  }
  return current.breeder;
}

export async function ranges({ config, job, ledger }: RangesTask): Promise<void> {
  const breeder = await breederFor(config);
  const doItem = beginJob(job, breeder);
  workThrough(ledger, (first, end) => {
    const before = breeder.evaluations;
    for (let item = first; item < end; item++) doItem(item);
    return breeder.evaluations - before;
  });
}

export async function leg(task: LegTask): Promise<GenerationReport[]> {
  const breeder = await breederFor(task.config);
  return runLeg(task.leg, breeder.strategy as SequentialStrategy, breeder);
}

/** A level counts as beaten only if its solution wins when it is played back. */
export async function solve({ modules, domain, level, effort }: SolveTask): Promise<Attempt> {
  const referee = (await registryOf(modules)).domains.get(domain).referee as Referee;
  const attempt = referee.solve(level, effort);
  if (attempt.verdict !== "beaten" || referee.replay(level, attempt.solution ?? "")) return attempt;
  throw new Error(`The referee of "${domain}" gave a solution that does not win when it is played back.`);
}
