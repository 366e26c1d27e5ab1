import type { ConfigInput } from "../config/config.js";
import { InputError } from "../input-error.js";
import type { Registry } from "../plugins/registry.js";
import { withPool } from "../pool/worker-pool.js";
import { prepareRun } from "./prepare.js";
import type { EvolveOptions, RunResult } from "./run.js";
import { runOnPool } from "./run-on-pool.js";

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
