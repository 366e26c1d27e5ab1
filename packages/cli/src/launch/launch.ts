import { realpathSync } from "node:fs";
import type { Coordinator } from "@evolevel/cluster";
import {
  type EvolveOptions,
  type Prepared,
  prepareRun,
  type Registry,
  type SeededConfig,
} from "@evolevel/core";
import type { Command } from "commander";
import type { ChosenConfig } from "../choose-config.js";
import type { Budget } from "../config-options.js";
import { FAILED, INTERRUPTED } from "../exit-codes.js";
import { abortOnInterrupt } from "../interrupts.js";
import {
  type CommonOptions,
  checkpointOption,
  duration,
  jsonOption,
  redisAddress,
  redisOption,
  workersOption,
} from "../options.js";
import { PicturePool } from "../pictures/picture-pool.js";
import { formatCount, forShell, plural } from "../terminal/format.js";
import { tell } from "../terminal/output.js";
import { workersFor } from "../threads.js";
import type { Launch } from "./outcome.js";
import { runReplicates } from "./replicates.js";
import { runSingle } from "./single.js";

const PATIENCE_SECONDS = 30;

export interface LaunchOptions extends CommonOptions, Budget {
  readonly workers?: number;
  readonly checkpointEvery?: number;
  readonly redis?: string;
  readonly patience?: number;
}

/** The flags of `run` and `resume` that have no effect on the result. */
export function addLaunchOptions(command: Command): Command {
  return command
    .addOption(workersOption())
    .addOption(checkpointOption())
    .addOption(redisOption("breed the islands on the workers of this Redis"))
    .addOption(
      duration("--patience <time>", `how long to wait for a worker there (default: ${PATIENCE_SECONDS}s)`),
    )
    .addOption(jsonOption());
}

/** The cluster package and its Redis client are loaded only when a run needs them. */
async function joinCluster(
  registry: Registry,
  { config, isSequential }: Prepared,
  url: string,
  patienceSeconds = PATIENCE_SECONDS,
): Promise<Coordinator> {
  const { Coordinator } = await import("@evolevel/cluster");

  return Coordinator.connect({
    ...redisAddress(url),
    versions: registry.versions,
    meter: config.meter,
    isSequential,
    patienceSeconds,
    notify: tell,
  });
}

function announce(name: string, config: SeededConfig, where: string): void {
  const { seed, population, size, runs, islands } = config;
  const parts = [
    `seed ${seed}`,
    `population ${formatCount(population)}`,
    size,
    runs > 1 && `${runs} runs`,
    islands > 1 && `${islands} islands`,
    where,
  ];
  tell(`${name}: ${parts.filter(Boolean).join(", ")}`);
}

/** Runs a config in a folder, from its checkpoint if it has one. `folderFor` is called after all the checks. */
export async function launch(
  { name, registry, config: input }: ChosenConfig,
  options: LaunchOptions,
  folderFor: (seed: number) => string,
): Promise<void> {
  const signal = abortOnInterrupt();
  const { redis, patience } = options;
  const prepared = prepareRun(registry, input, { workers: options.workers, isRemote: redis !== undefined });
  const { config, workers } = prepared;
  const cluster = redis === undefined ? undefined : await joinCluster(registry, prepared, redis, patience);
  const lent = workersFor(options.workers);
  const executor = typeof lent === "object" ? lent : undefined;
  const pictures = new PicturePool(executor ? 1 : workers);
  try {
    const path = folderFor(config.seed);
    const identity = realpathSync(path);
    const remote: EvolveOptions["remote"] =
      cluster && ((order, abort) => cluster.carry(identity, order, abort));
    const plan: Launch = {
      registry,
      config,
      path,
      engine: { workers, executor, signal, remote, runAhead: true },
      pictures,
      every: options.checkpointEvery,
      budget: options,
      json: options.json,
    };
    announce(name, config, cluster ? "on a cluster" : plural(workers, "worker"));
    const isDelivered = await (config.runs > 1 ? runReplicates : runSingle)(plan);
    if (signal.aborted) tell(`To go on: evolevel resume ${forShell(path)}${cluster ? " --redis URL" : ""}`);
    if (signal.aborted || !isDelivered) process.exitCode = signal.aborted ? INTERRUPTED : FAILED;
  } finally {
    await Promise.all([cluster?.close(), pictures.close()]);
  }
}
