import { InputError } from "../common/input-error.js";
import type { ConfigInput } from "../contract/config.js";
import type { EvolveOptions, RunResult } from "../run/options.js";
import { runOnPool } from "../run/run.js";
import type { Registry } from "../setup/registry/registry.js";
import { prepareRun } from "./prepare-run.js";
import { withPool } from "./threads/thread-executor.js";

/** Runs a config to its end. The same config and seed give the same levels on any number of workers. */
export async function evolve(
  registry: Registry,
  input: ConfigInput,
  options: EvolveOptions = {},
): Promise<RunResult> {
  const started = performance.now();
  const { config, workers } = prepareRun(registry, input, {
    ...options,
    isRemote: options.remote !== undefined,
  });
  if (config.runs > 1)
    throw new InputError(`runs is ${config.runs}, but evolve makes one; call replicate for more.`);

  return withPool(workers, (pool) => runOnPool(registry, config, pool, options, started));
}
