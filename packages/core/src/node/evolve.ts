import type { ConfigInput } from "@evolevel/contract";
import { now } from "../run/epoch.js";
import type { RunResult } from "../run/result.js";
import { type Run, runToEnd } from "../run/run.js";
import { refuseReplicates } from "../run/seed-config.js";
import type { Registry } from "../setup/registry/registry.js";
import { chooseExecutor, type EvolveOptions, openRun, prepareFor } from "./open-run.js";

/**
 * Starts a run for a program to step, at generation 0 or at its checkpoint. Finish it or close it.
 * @param input A config, which may build on a preset of the registry.
 * @throws InputError for a fault in the config or the checkpoint, or a population that cannot fit in memory.
 */
export async function startRun(
  registry: Registry,
  input: ConfigInput,
  options: EvolveOptions = {},
): Promise<Run> {
  const startedAt = now();
  const { config, workers } = prepareFor(registry, input, options);
  refuseReplicates(config);
  return openRun(registry, config, { ...options, ...chooseExecutor(registry, workers, options), startedAt });
}

/**
 * Runs a config to its end. The same config and seed give the same levels on any number of workers.
 * @param input A config, which may build on a preset of the registry.
 * @throws What `startRun` does, and an Error that names any plug-in that fails, hangs or crashes.
 */
export async function evolve(
  registry: Registry,
  input: ConfigInput,
  options: EvolveOptions = {},
): Promise<RunResult> {
  return runToEnd(await startRun(registry, input, options));
}
