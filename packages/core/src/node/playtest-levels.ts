import type { Level, Playtest } from "@evolevel/contract";
import type { Executor } from "../run/executor.js";
import { type PlaytestOptions, playtestRequestOf } from "../run/playtest.js";
import type { Registry } from "../setup/registry/registry.js";
import { HANG_SECONDS, playEach } from "./verify-levels.js";

/**
 * Does what `playtestLevel` does for each level, spread over the workers.
 * @param options `workers` is as for `verifyLevels`.
 * @param recover As for `verifyLevels`.
 * @throws InputError as `playtestLevel` does, and an Error that names a referee that fails or hangs.
 */
export async function playtestLevels<Fallback = never>(
  registry: Registry,
  levels: readonly { readonly domain: string; readonly level: Level }[],
  options: PlaytestOptions & { readonly workers?: number | Executor } = {},
  recover?: (error: unknown, place: number) => Fallback,
): Promise<(Playtest | Fallback)[]> {
  const requests = levels.map((level) => playtestRequestOf(registry, level, options));
  return playEach(registry, requests, options.workers, recover, (executor, request) =>
    executor.playtest(registry, request, HANG_SECONDS),
  );
}
