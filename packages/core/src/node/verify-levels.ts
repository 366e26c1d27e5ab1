import type { Attempt, Level } from "@evolevel/contract";
import { InputError } from "@evolevel/contract";
import type { Executor } from "../run/executor.js";
import type { Registry } from "../setup/registry/registry.js";
import { resolveWorkers } from "./machine/worker-count.js";
import { chooseExecutor } from "./open-run.js";

/** There is no config to give a limit, so this one is generous. */
export const HANG_SECONDS = 300;

/**
 * Has each level's referee play it, spread over the workers.
 * @param workers How many threads to start, by default the cores available; or an executor, which stays open.
 * @param recover Gives what stands for a level whose referee fails or hangs, so that the others go on.
 * @throws InputError for a domain without a referee, and an Error that names a referee that fails or hangs.
 */
export async function verifyLevels<Fallback = never>(
  registry: Registry,
  levels: readonly { readonly domain: string; readonly level: Level }[],
  workers?: number | Executor,
  recover?: (error: unknown, place: number) => Fallback,
): Promise<(Attempt | Fallback)[]> {
  const unplayable = levels.find(({ domain }) => !registry.domains.get(domain).referee);
  if (unplayable)
    throw new InputError(`The domain "${unplayable.domain}" has no referee to play its levels.`);

  const { executor, onClose } = executorForLevels(registry, levels.length, workers);
  const attempts = levels.map(({ domain, level }) =>
    executor.solve(registry, { domain, level, effort: 1 }, HANG_SECONDS),
  );
  return allOf(attempts, recover).finally(onClose);
}

export function executorForLevels(
  registry: Registry,
  levels: number,
  workers?: number | Executor,
): ReturnType<typeof chooseExecutor> {
  if (typeof workers === "object" && workers)
    return chooseExecutor(registry, workers.workers, { executor: workers });
  return chooseExecutor(registry, Math.max(1, Math.min(resolveWorkers(workers), levels)), {});
}

export function allOf<Result, Fallback>(
  results: readonly Promise<Result>[],
  recover?: (error: unknown, place: number) => Fallback,
): Promise<(Result | Fallback)[]> {
  return Promise.all(
    results.map((result, place) => (recover ? result.catch((error) => recover(error, place)) : result)),
  );
}
