// The entry point of a worker thread.
import { Breeder } from "../breeding/breeder.js";
import { beginJob } from "../breeding/jobs.js";
import { importPlugins } from "../plugins/import-plugins.js";
import { createRegistry, type Registry } from "../plugins/registry.js";
import { workThrough } from "./ledger.js";
import { readSharedConfig, type SharedConfig, type Task } from "./task.js";

let registry: Registry | undefined;
let current: { readonly id: number; readonly breeder: Breeder } | undefined;

// Plug-ins load inside a task: an error while this file loads would leave the pool's tasks unsettled.
async function breederFor(config: SharedConfig): Promise<Breeder> {
  if (current?.id !== config.id) {
    const plugins = await Promise.all(config.modules.map(importPlugins));
    registry ??= createRegistry(config.modules, [...new Set(plugins.flat())]);
    current = { id: config.id, breeder: new Breeder(registry, readSharedConfig(config)) };
  }
  return current.breeder;
}

export default async function work({ config, job, ledger }: Task): Promise<void> {
  const breeder = await breederFor(config);
  const doItem = beginJob(job, breeder);
  workThrough(ledger, (first, end) => {
    const before = breeder.evaluations;
    for (let item = first; item < end; item++) doItem(item);
    return breeder.evaluations - before;
  });
}
