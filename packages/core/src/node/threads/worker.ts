// The entry point of a worker thread.
import { messageOf } from "@evolevel/contract/helpers";
import { type CallName, type Input, performCall, solve } from "../../run/calls.js";
import { runEpoch } from "../../run/epoch.js";
import { playtest } from "../../run/playtest.js";
import { type Breeder, createBreeder } from "../../search/breeder.js";
import type { DoJob } from "../../search/generation.js";
import { Heartbeat, IN_ENGINE } from "../../search/heartbeat.js";
import { Population } from "../../search/population.js";
import { release } from "../../setup/parts/fitness-parts.js";
import { assembleParts } from "../../setup/parts/parts.js";
import { createRegistry, type Origin, type Registry } from "../../setup/registry/registry.js";
import { meterPrograms } from "../meter/meter-programs.js";
import { importPlugins } from "../plugins/import-plugins.js";
import { closeQueue, isClosed, isLastGeneration, waitUntilActive } from "./queue-memory.js";
import { RecordLog } from "./record-log.js";
import { readSharedConfig, type SharedConfig } from "./shared-config.js";
import type { HelpTask, LeadTask, Reply, Request } from "./tasks.js";
import { WorkQueue } from "./work-queue.js";

/** A cluster's worker may serve a few runs at once. */
const MOST_BREEDERS = 4;

const breeders = new Map<string, Breeder>();
const programs = meterPrograms();
let needsRelease = false;

// Plug-ins load inside a task: an error while this file loads would leave the pool's tasks unsettled.
async function loadRegistry(origins: readonly Origin[]): Promise<Registry> {
  const loading = origins.map(async ({ plugin, workerModule }) =>
    (await importPlugins(workerModule)).plugins.filter(({ name }) => name === plugin),
  );
  return createRegistry([...new Set((await Promise.all(loading)).flat())]);
}

async function releaseBreeders(): Promise<void> {
  const all = [...breeders.values()];
  breeders.clear();
  await Promise.all(all.map(({ parts }) => release(parts.evaluatorParts)));
}

async function breederFor(config: SharedConfig, heartbeat: Int32Array): Promise<Breeder> {
  let breeder = breeders.get(config.id);
  if (!breeder) {
    if (breeders.size === MOST_BREEDERS) await releaseBreeders();
    const shared = readSharedConfig(config);
    const parts = assembleParts(await loadRegistry(config.origins), shared.config, shared.userLevels);
    breeder = createBreeder(parts, programs.ask);
    breeders.set(config.id, breeder);
  }
  breeder.heartbeat.cells = heartbeat;
  return breeder;
}

/** Returns the milliseconds spent on jobs, which is the part of the epoch that threads can share. */
async function lead({ epoch, queue }: LeadTask, breeder: Breeder): Promise<number> {
  const population = new Population(breeder.parts, epoch.memory, epoch.status);
  const context = { breeder, population, isCancelled: () => isClosed(queue) };
  const work = new WorkQueue(queue, context);
  const log = new RecordLog(queue.log);
  let sharedMilliseconds = 0;
  const doJob: DoJob = async (job) => {
    const started = performance.now();
    const evaluations = await work.lead(job);
    sharedMilliseconds += performance.now() - started;
    breeder.heartbeat.enter(IN_ENGINE);
    return evaluations;
  };
  await runEpoch(epoch, context, doJob, (record) => {
    log.append(record);
    return !isLastGeneration(queue) && !log.isFull;
  });
  closeQueue(queue);
  return sharedMilliseconds;
}

function help({ memory, queue }: HelpTask, breeder: Breeder): Promise<void> {
  // Each job says which buffer holds the parents, and only the leader uses the algorithm's state.
  const population = new Population(breeder.parts, memory, { isSwapped: false, states: [] });
  return new WorkQueue(queue, { breeder, population, isCancelled: () => isClosed(queue) }).help();
}

async function perform({ task, heartbeat }: Request): Promise<unknown> {
  if (task.kind === "release") return Promise.all([releaseBreeders(), programs.close()]);
  if (task.kind === "solve")
    return solve(await loadRegistry(task.origins), task.request, new Heartbeat(heartbeat));
  if (task.kind === "playtest")
    return playtest(await loadRegistry(task.origins), task.request, new Heartbeat(heartbeat));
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
  const outcome = await perform(request).then(
    (value) => ({ value }),
    (error: unknown) => ({
      fault: messageOf(error),
      stack: error instanceof Error ? error.stack : undefined,
    }),
  );
  needsRelease ||= [...breeders.values()].some(({ parts }) => parts.evaluatorParts.holdsAnything());
  return { ...outcome, needsRelease };
}
