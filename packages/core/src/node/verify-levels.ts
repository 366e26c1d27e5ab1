import { InputError } from "../common/input-error.js";
import type { Level } from "../contract/level.js";
import type { Attempt } from "../contract/referee.js";
import type { Registry } from "../setup/registry/registry.js";
import { resolveWorkers, withPool } from "./threads/thread-executor.js";

/** Has each level's referee play it, spread over the workers. */
export async function verifyLevels(
  registry: Registry,
  levels: readonly { readonly domain: string; readonly level: Level }[],
  workers?: number,
): Promise<Attempt[]> {
  const unplayable = levels.find(({ domain }) => !registry.domains.get(domain).referee);
  if (unplayable)
    throw new InputError(`The domain "${unplayable.domain}" has no referee to play its levels.`);

  return withPool(Math.max(1, Math.min(resolveWorkers(workers), levels.length)), (pool) =>
    Promise.all(levels.map(({ domain, level }) => pool.solve(registry, { domain, level, effort: 1 }))),
  );
}
