// The entry point of a worker thread.
import { messageOf } from "../../common/input-error.js";
import { type CallName, type Input, performCall, solve } from "../../run/calls.js";
import { runEpoch } from "../../run/epoch.js";
import { playtest } from "../../run/playtest.js";
import { type Breeder, createBreeder } from "../../search/breeder.js";
import type { DoJob } from "../../search/generation.js";
import { Heartbeat, IN_ENGINE } from "../../search/heartbeat.js";
import { Population } from "../../search/population.js";
import { createParts } from "../../setup/parts/parts.js";
import { createRegistry, type Registry } from "../../setup/registry/registry.js";
import { importPlugins } from "../plugins/import-plugins.js";
import { closeQueue, isClosed, isLastGeneration, waitUntilActive } from "./queue-memory.js";
import { RecordLog } from "./record-log.js";
import { readSharedConfig, type SharedConfig } from "./shared-config.js";
import type { HelpTask, LeadTask, Reply, Request } from "./tasks.js";
import { WorkQueue } from "./work-queue.js";

/** A cluster's worker may serve a few runs at once. */
const MOST_BREEDERS = 4;

const breeders = new Map<string, Breeder>();

// Plug-ins load inside a task: an error while this file loads would leave the pool's tasks unsettled.
async function loadRegistry(modules: readonly string[]): Promise<Registry> {
  const plugins = await Promise.all(modules.map(importPlugins));
  return createRegistry(modules, [...new Set(plugins.flat())]);
}

async function breederFor(config: SharedConfig, heartbeat: Int32Array): Promise<Breeder> {
  let breeder = breeders.get(config.id);
  if (!breeder) {
    if (breeders.size === MOST_BREEDERS) breeders.clear();
    breeder = createBreeder(createParts(await loadRegistry(config.modules), readSharedConfig(config)));
    breeders.set(config.id, breeder);
  }
  breeder.heartbeat.cells = heartbeat;
  return breeder;
}

/** Returns the milliseconds spent on jobs, which is the part of the epoch that threads can share. */
function lead({ epoch, queue }: LeadTask, breeder: Breeder): number {
  const population = new Population(breeder.parts, epoch.memory, epoch.status);
  const workplace = { breeder, population, isCancelled: () => isClosed(queue) };
  const work = new WorkQueue(queue, workplace);
  const log = new RecordLog(queue.log);
  let sharedMilliseconds = 0;
  const doJob: DoJob = (job) => {
    const started = performance.now();
    const evaluations = work.lead(job);
    sharedMilliseconds += performance.now() - started;
    breeder.heartbeat.enter(IN_ENGINE);
    return evaluations;
  };
  runEpoch(epoch, workplace, doJob, (record) => {
    log.append(record);
    return !isLastGeneration(queue) && !log.isFull;
  });
  closeQueue(queue);
  return sharedMilliseconds;
}

function help({ memory, queue }: HelpTask, breeder: Breeder): void {
  // Each job says which buffer holds the parents, and only the leader uses the algorithm's state.
  const population = new Population(breeder.parts, memory, { isSwapped: false, states: [] });
  new WorkQueue(queue, { breeder, population, isCancelled: () => isClosed(queue) }).help();
}

async function perform({ task, heartbeat }: Request): Promise<unknown> {
  if (task.kind === "solve")
    return solve(await loadRegistry(task.modules), task.puzzle, new Heartbeat(heartbeat));
  if (task.kind === "playtest")
    return playtest(await loadRegistry(task.modules), task.trial, new Heartbeat(heartbeat));
  if (task.kind === "help") {
    waitUntilActive(task.queue, task.rank);
    if (isClosed(task.queue)) return undefined;
  }
  const breeder = await breederFor(task.config, heartbeat);
  if (task.kind === "call") return performCall(breeder, task.name, task.input as Input<CallName>);
  return task.kind === "lead" ? lead(task, breeder) : help(task, breeder);
}

/** An error comes back as a reply, so that a task is rejected only when its thread has died. */
export default async function work(request: Request): Promise<Reply> {
  try {
    return { value: await perform(request) };
  } catch (error) {
    return { fault: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
  }
}
