import { prepareRun } from "@evolevel/core";
import type { ChosenConfig } from "../../choose-config.js";
import type { ConfigOptions } from "../../config-options.js";
import { uniqueNames } from "../names.js";
import { withSameBudget } from "./budget.js";
import type { Entry } from "./entry.js";

export const DEFAULT_RUNS = 10;

/**
 * Gives all entries the same seeds and budget. `seed` and `runs` come from the flags, or else from the first config
 * that sets them.
 * @param storedSeed The seed of the comparison being continued, so that a command without a seed does not draw another.
 */
export function planEntries(
  chosen: readonly (ChosenConfig & { readonly source: string })[],
  options: ConfigOptions,
  storedSeed?: number,
): Entry[] {
  const own = chosen.map(({ config }) => config);
  const hasBudget = (options.generations ?? options.evaluations ?? options.time) !== undefined;
  const configs = hasBudget ? own : withSameBudget(own);
  const runs = options.runs ?? own.find((config) => config.runs > 1)?.runs ?? DEFAULT_RUNS;
  const seed =
    own.find((config) => config.seed !== undefined)?.seed ??
    storedSeed ??
    prepareRun(chosen[0].registry, own[0]).config.seed;
  const names = uniqueNames(
    chosen.map(({ name }) => name),
    chosen.map(({ source }) => source),
  );
  return chosen.map(({ name, registry }, place) => ({
    name: names[place],
    // The number keeps folder names distinct, even on a file system that ignores case.
    folder: `${place + 1}-${name.replace(/[^\p{L}\p{N}_-]+/gu, "-")}`,
    registry,
    config: prepareRun(registry, { ...configs[place], seed, runs }).config,
  }));
}
