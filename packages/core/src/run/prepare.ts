import { randomInt } from "node:crypto";
import { createStrategy } from "../algorithms/index.js";
import type { ConfigInput, SeededConfig } from "../config/config.js";
import { resolveConfig } from "../config/resolve-config.js";
import { Evaluator } from "../evaluation/evaluator.js";
import type { Registry } from "../plugins/registry.js";
import { resolveWorkers } from "../pool/worker-pool.js";
import { bankBytes } from "../population/bank.js";
import { populationsThatFit } from "../population/memory.js";
import { survivorSlots } from "./island.js";

/** Drawn seeds stay short enough to type. */
const DRAWN_SEEDS = 1_000_000_000;

export interface Prepared {
  readonly config: SeededConfig;
  readonly workers: number;
  /** How many such runs fit in memory at once; at least one. */
  readonly room: number;
}

/** All that can refuse a run before it starts. */
export function prepare(registry: Registry, input: ConfigInput, wantedWorkers?: number): Prepared {
  const { version, ...resolved } = resolveConfig(registry, input);
  const config = { version, seed: randomInt(DRAWN_SEEDS), ...resolved };
  const workers = resolveWorkers(wantedWorkers);
  const { genomeBytes } = new Evaluator(registry, config).shape;
  const slots = config.population + survivorSlots(createStrategy(registry, config), config);
  return {
    config,
    workers,
    room: populationsThatFit(config.population, bankBytes(slots, genomeBytes), workers),
  };
}
