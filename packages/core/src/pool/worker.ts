// The entry point of a worker thread. Each export is a kind of task.
import type { SequentialStrategy, Strategy } from "../algorithms/algorithm.js";
import { createStrategy } from "../algorithms/index.js";
import { Breeder } from "../breeding/breeder.js";
import { beginJob } from "../breeding/jobs.js";
import { type GenerationReport, runLeg } from "../breeding/leg.js";
import { importPlugins } from "../plugins/import-plugins.js";
import { createRegistry, type Registry } from "../plugins/registry.js";
import { workThrough } from "./ledger.js";
import { type LegTask, type RangesTask, readSharedConfig, type SharedConfig } from "./task.js";

interface Tools {
  readonly id: string;
  readonly breeder: Breeder;
  readonly strategy: Strategy;
}

let tools: Tools | undefined;

// Plug-ins load inside a task: an error while this file loads would leave the pool's tasks unsettled.
async function registryOf(modules: readonly string[]): Promise<Registry> {
  const plugins = await Promise.all(modules.map(importPlugins));
  return createRegistry(modules, [...new Set(plugins.flat())]);
}

async function toolsFor(shared: SharedConfig): Promise<Tools> {
  if (tools?.id !== shared.id) {
    const config = readSharedConfig(shared);
    tools = {
      id: shared.id,
      breeder: new Breeder(await registryOf(shared.modules), config),
      strategy: createStrategy(config),
    };
  }
  return tools;
}

export async function ranges({ config, job, ledger }: RangesTask): Promise<void> {
  const { breeder } = await toolsFor(config);
  const doItem = beginJob(job, breeder);
  workThrough(ledger, (first, end) => {
    const before = breeder.evaluations;
    for (let item = first; item < end; item++) doItem(item);
    return breeder.evaluations - before;
  });
}

export async function leg(task: LegTask): Promise<GenerationReport[]> {
  const { breeder, strategy } = await toolsFor(task.config);
  return runLeg(task.leg, strategy as SequentialStrategy, breeder);
}
