import type { Level } from "../contract/level.js";
import type { Playtest } from "../contract/referee.js";
import { type PlaytestOptions, trialOf } from "../run/playtest.js";
import type { Registry } from "../setup/registry/registry.js";
import { resolveWorkers } from "./machine/worker-count.js";
import { chooseExecutor } from "./open-run.js";
import { allOf, HANG_SECONDS } from "./verify-levels.js";

/**
 * Does what `playtestLevel` does for each level, spread over the workers.
 * @param options `workers` is by default the cores available.
 * @param recover As for `verifyLevels`.
 * @throws InputError as `playtestLevel` does, and an Error that names a referee that fails or hangs.
 */
export async function playtestLevels<Fallback = never>(
  registry: Registry,
  levels: readonly { readonly domain: string; readonly level: Level }[],
  options: PlaytestOptions & { readonly workers?: number } = {},
  recover?: (error: unknown, place: number) => Fallback,
): Promise<(Playtest | Fallback)[]> {
  const trials = levels.map((level) => trialOf(registry, level, options));
  const count = Math.max(1, Math.min(resolveWorkers(options.workers), levels.length));
  const { executor, onClose } = chooseExecutor(registry, count, {});
  return allOf(
    trials.map((trial) => executor.playtest(registry, trial, HANG_SECONDS)),
    recover,
  ).finally(onClose);
}
