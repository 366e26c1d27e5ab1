import { InputError } from "../common/input-error.js";
import type { Level } from "../contract/level.js";
import type { Attempt } from "../contract/referee.js";
import type { Registry } from "../setup/registry/registry.js";
import { resolveWorkers } from "./machine/worker-count.js";
import { chooseExecutor } from "./open-run.js";

/** There is no config to give a limit, so this one is generous. */
export const HANG_SECONDS = 300;

/**
 * Has each level's referee play it, spread over the workers.
 * @param workers By default, the cores available.
 * @throws InputError for a domain without a referee, and an Error that names a referee that fails or hangs.
 */
export async function verifyLevels(
  registry: Registry,
  levels: readonly { readonly domain: string; readonly level: Level }[],
  workers?: number,
): Promise<Attempt[]> {
  const unplayable = levels.find(({ domain }) => !registry.domains.get(domain).referee);
  if (unplayable)
    throw new InputError(`The domain "${unplayable.domain}" has no referee to play its levels.`);

  const count = Math.max(1, Math.min(resolveWorkers(workers), levels.length));
  const { executor, onClose } = chooseExecutor(registry, count, {});
  const attempts = levels.map(({ domain, level }) =>
    executor.solve(registry, { domain, level, effort: 1 }, HANG_SECONDS),
  );
  return Promise.all(attempts).finally(onClose);
}
