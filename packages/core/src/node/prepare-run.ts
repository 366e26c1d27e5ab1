import { randomInt } from "node:crypto";
import { InputError } from "../common/input-error.js";
import type { Config, ConfigInput, SeededConfig } from "../contract/config.js";
import { genomeBytesOf } from "../search/evaluator.js";
import { bankBytes } from "../search/population-buffer.js";
import { resolveConfig } from "../setup/config/resolve-config.js";
import { islandConfig } from "../setup/parts/island-config.js";
import type { Registry } from "../setup/registry/registry.js";
import { createStrategy, survivorSlots } from "../standard/plugin.js";
import { populationsThatFit } from "./memory.js";
import { resolveWorkers } from "./threads/thread-executor.js";

/** Drawn seeds stay short enough to type. */
const DRAWN_SEEDS = 1_000_000_000;

export interface Prepared {
  readonly config: SeededConfig;
  readonly workers: number;
  /** Whether each island can keep only one worker busy. */
  readonly isSequential: boolean;
}

/** How many runs of a config fit in memory at once. Throws an InputError if none does. */
export function roomFor(registry: Registry, config: Config, workers: number): number {
  const genomeBytes = genomeBytesOf(registry, config);
  const largest = islandConfig(config, config.islands - 1);
  const survivors = config.islands * survivorSlots(createStrategy(registry, largest), largest);
  return populationsThatFit(
    config.population,
    bankBytes(config.population + survivors, genomeBytes),
    workers,
  );
}

/** Draws a seed if there is none, and makes every check that can refuse a run before it starts. */
export function prepareRun(
  registry: Registry,
  input: ConfigInput,
  options: { readonly workers?: number; readonly isRemote?: boolean } = {},
): Prepared {
  const { version, ...resolved } = resolveConfig(registry, input);
  const config = { version, seed: randomInt(DRAWN_SEEDS), ...resolved };
  if (options.isRemote && config.islands === 1)
    throw new InputError("islands is 1, but a run on a cluster needs at least 2.");
  const workers = resolveWorkers(options.workers);
  roomFor(registry, config, workers);
  return { config, workers, isSequential: createStrategy(registry, config).kind === "sequential" };
}
