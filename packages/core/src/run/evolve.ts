// Runs without Node: inline by default, and with no checkpoints.
import type { ConfigInput } from "@evolevel/contract";
import type { Registry } from "../setup/registry/registry.js";
import { now } from "./epoch.js";
import { inlineExecutor } from "./inline-executor.js";
import type { RunOptions } from "./options.js";
import type { RunResult } from "./result.js";
import { type Run, runToEnd } from "./run.js";
import { RunState } from "./run-state.js";
import { refuseReplicates, seedConfig } from "./seed-config.js";
import { SteppedRun } from "./stepped-run.js";

/**
 * Starts a run for a program to step, and makes its generation 0.
 * @param input A config, which may build on a preset of the registry.
 * @throws InputError for a fault in the config.
 */
export async function startRun(
  registry: Registry,
  input: ConfigInput,
  options: RunOptions = {},
): Promise<Run> {
  const startedAt = now();
  const config = seedConfig(registry, input);
  refuseReplicates(config);
  const executor = options.executor ?? inlineExecutor();
  return SteppedRun.start(new RunState(registry, config), { ...options, executor, startedAt });
}

/**
 * Runs a config to its end. The same config and seed give the same levels as on the command line.
 * @param input A config, which may build on a preset of the registry.
 * @throws InputError for a fault in the config, and an Error that names any plug-in that fails.
 */
export async function evolve(
  registry: Registry,
  input: ConfigInput,
  options: RunOptions = {},
): Promise<RunResult> {
  return runToEnd(await startRun(registry, input, options));
}
