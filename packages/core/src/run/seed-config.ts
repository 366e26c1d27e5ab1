import { type Config, type ConfigInput, InputError, type SeededConfig } from "@evolevel/contract";
import { resolveConfig } from "../setup/config/resolve-config.js";
import type { Registry } from "../setup/registry/registry.js";

/** Drawn seeds stay short enough to type. */
const DRAWN_SEEDS = 1_000_000_000;

/** Checks a config, and draws a seed if it has none. */
export function seedConfig(registry: Registry, input: ConfigInput): SeededConfig {
  const { version, ...resolved } = resolveConfig(registry, input);
  return { version, seed: crypto.getRandomValues(new Uint32Array(1))[0] % DRAWN_SEEDS, ...resolved };
}

export function refuseReplicates({ runs }: Config): void {
  if (runs > 1) throw new InputError(`runs is ${runs}, but evolve makes one; call replicate for more.`);
}
