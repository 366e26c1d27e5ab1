import { type Attempt, InputError, type Level } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import type { Executor } from "../run/executor.js";
import type { Registry } from "../setup/registry/registry.js";
import { resolveWorkers } from "./machine/worker-count.js";
import { chooseExecutor } from "./open-run.js";

/** There is no config to give a limit, so this one is generous. */
export const HANG_SECONDS = 300;

/**
 * Has each level's referee play it, spread over the workers.
 * @param workers How many threads to start, by default the cores available; or an executor, which stays open.
 * @param recover Returns a fallback result for a level whose referee fails or hangs, so that other levels go on.
 * @throws InputError for a domain without a referee, and an Error that names a referee that fails or hangs.
 */
export async function verifyLevels<Fallback = never>(
  registry: Registry,
  levels: readonly { readonly domain: string; readonly level: Level }[],
  workers?: number | Executor,
  recover?: (error: unknown, place: number) => Fallback,
): Promise<(Attempt | Fallback)[]> {
  const unplayable = levels.find(
    ({ domain, level }) => !domainFor(registry.domains.get(domain), level.game).referee,
  );
  if (unplayable)
    throw new InputError(`The domain "${unplayable.domain}" has no referee to play its levels.`);

  return playEach(registry, levels, workers, recover, (executor, { domain, level }) =>
    executor.solve(registry, { domain, level, effort: 1 }, HANG_SECONDS),
  );
}

/** Spreads requests to referees over the workers. `workers` and `recover` are as for `verifyLevels`. */
export function playEach<Request, Result, Fallback>(
  registry: Registry,
  requests: readonly Request[],
  workers: number | Executor | undefined,
  recover: ((error: unknown, place: number) => Fallback) | undefined,
  play: (executor: Executor, request: Request) => Promise<Result>,
): Promise<(Result | Fallback)[]> {
  const { executor, onClose } =
    typeof workers === "object" && workers
      ? chooseExecutor(registry, workers.workers, { executor: workers })
      : chooseExecutor(registry, Math.max(1, Math.min(resolveWorkers(workers), requests.length)), {});
  const results = requests.map((request, place) =>
    play(executor, request).catch(recover && ((error) => recover(error, place))),
  );
  return Promise.all(results).finally(onClose);
}
