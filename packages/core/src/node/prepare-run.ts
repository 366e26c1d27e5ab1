import { type ConfigInput, InputError, type SeededConfig } from "@evolevel/contract";
import { seedConfig } from "../run/seed-config.js";
import { inspectParts } from "../setup/parts/create-parts.js";
import { isSequential } from "../setup/parts/strategy.js";
import type { Registry } from "../setup/registry/registry.js";
import { MemoryBudget } from "./machine/memory.js";
import { defaultWorkers, resolveWorkers } from "./machine/worker-count.js";

export interface Prepared {
  readonly config: SeededConfig;
  readonly workers: number;
  /** Whether each island can keep only one worker busy. */
  readonly isSequential: boolean;
  /** How many such runs fit in memory at once, beside the workers. */
  readonly runsInMemory: number;
}

/**
 * Draws a seed if there is none, and makes every check that can refuse a run before it starts.
 * @throws InputError for a fault in the config or the options, or a population that cannot fit in memory.
 */
export function prepareRun(
  registry: Registry,
  input: ConfigInput,
  options: { readonly workers?: number; readonly isRemote?: boolean } = {},
): Prepared {
  const config = seedConfig(registry, input);
  if (options.isRemote && config.islands === 1)
    throw new InputError("islands is 1, but a run on a cluster needs at least 2.");
  const { workers: given, isRemote = false } = options;
  return inspectParts(registry, config, (parts) => {
    const memory = new MemoryBudget(parts);
    const workers = given === undefined ? defaultWorkers(parts, memory, isRemote) : resolveWorkers(given);
    memory.check(workers);
    const runsInMemory = memory.populationsBeside(workers);
    return { config, workers, isSequential: isSequential(parts.strategy), runsInMemory };
  });
}
