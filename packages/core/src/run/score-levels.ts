import type { ConfigInput } from "@evolevel/contract";
import { resolveConfig } from "../setup/config/resolve-config.js";
import { createParts } from "../setup/parts/create-parts.js";
import { release } from "../setup/parts/fitness-parts.js";
import type { Registry } from "../setup/registry/registry.js";
import type { Breakdown, ScoreRequest } from "./breakdown.js";
import { inlineExecutor } from "./inline-executor.js";
import type { RunOptions } from "./options.js";

/**
 * Computes each level's fitness under a config, term by term. Each level gets its own result or error.
 * @param levels Levels of the config's domain, of any size. A level without a `game` gets the config's `game`.
 * @param options An outside meter needs an executor from Node. By default, the levels are scored inline.
 * @throws InputError for a fault in the config.
 */
export async function scoreLevels(
  registry: Registry,
  input: ConfigInput,
  levels: readonly ScoreRequest[],
  { executor = inlineExecutor() }: Pick<RunOptions, "executor"> = {},
): Promise<PromiseSettledResult<Breakdown>[]> {
  const parts = createParts(registry, resolveConfig(registry, input));
  const results = await Promise.allSettled(
    levels.map(({ level, genomeMetrics }) => executor.call(parts, "breakDown", { level, genomeMetrics })),
  );
  await release(parts.evaluatorParts);
  return results;
}
