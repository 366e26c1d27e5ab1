// The entry point of a worker thread.

import { messageOf } from "../../common/input-error.js";
import type { SequentialStrategy } from "../../contract/algorithm.js";
import type { Attempt, Referee } from "../../contract/referee.js";
import { runLeg } from "../../run/epoch.js";
import type { GenerationReport } from "../../run/progress.js";
import { Breeder } from "../../search/breeder.js";
import { beginJob } from "../../search/jobs.js";
import { createRegistry, type Registry } from "../../setup/registry/registry.js";
import { importPlugins } from "../plugins/import-plugins.js";
import {
  type Envelope,
  type LegTask,
  type RangesTask,
  type Reply,
  readSharedConfig,
  type SharedConfig,
  type SolveTask,
} from "./task.js";
import { workThrough } from "./work-queue.js";

/** Islands differ in size by one, and a cluster's worker may serve a few runs at once. */
const MOST_BREEDERS = 4;

const breeders = new Map<string, Breeder>();

// Plug-ins load inside a task: an error while this file loads would leave the pool's tasks unsettled.
async function registryOf(modules: readonly string[]): Promise<Registry> {
  const plugins = await Promise.all(modules.map(importPlugins));
  return createRegistry(modules, [...new Set(plugins.flat())]);
}

async function breederFor(config: SharedConfig, pulse: Int32Array): Promise<Breeder> {
  let breeder = breeders.get(config.id);
  if (!breeder) {
    if (breeders.size === MOST_BREEDERS) breeders.clear();
    breeder = new Breeder(await registryOf(config.modules), readSharedConfig(config));
    breeders.set(config.id, breeder);
  }
  breeder.pulse.cells = pulse;
  return breeder;
}

function doRanges({ job, ledger }: RangesTask, breeder: Breeder): void {
  const doItem = beginJob(job, breeder);
  workThrough(
    ledger,
    () => breeder.pulse.isCancelled,
    (first, end) => {
      const before = breeder.evaluations;
      for (let item = first; item < end; item++) doItem(item);
      return breeder.evaluations - before;
    },
  );
}

function doLeg({ leg }: LegTask, breeder: Breeder): GenerationReport[] {
  return runLeg(leg, breeder.strategy as SequentialStrategy, breeder);
}

/** A level counts as beaten only if its solution wins when it is played back. */
function solve({ domain, level, effort }: SolveTask, registry: Registry): Attempt {
  const referee = registry.domains.get(domain).referee as Referee;
  const attempt = referee.solve(level, effort);
  if (attempt.verdict !== "beaten" || referee.replay(level, attempt.solution ?? "")) return attempt;
  throw new Error("its solution does not win when it is played back");
}

/** An error comes back as a reply, so that a task is rejected only when its thread has died. */
export default async function work({ task, pulse }: Envelope): Promise<Reply> {
  try {
    if (task.kind === "solve")
      return { value: solve(task, await registryOf(task.modules)), busyMilliseconds: 0 };
    const breeder = await breederFor(task.config, pulse);
    const started = performance.now();
    const value = task.kind === "leg" ? doLeg(task, breeder) : doRanges(task, breeder);
    return { value, busyMilliseconds: performance.now() - started };
  } catch (error) {
    return { fault: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
  }
}
