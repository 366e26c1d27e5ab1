import { prepareRun } from "@evolevel/core";
import type { ChosenConfig } from "../../choose-config.js";
import { type ConfigOptions, hasBudget } from "../../config-options.js";
import { safeName } from "../../files/claim-folder.js";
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
  const configs = hasBudget(options) ? own : withSameBudget(own);
  const runs = options.runs ?? own.find((config) => config.runs > 1)?.runs ?? DEFAULT_RUNS;
  const seed =
    own.find((config) => config.seed !== undefined)?.seed ??
    storedSeed ??
    prepareRun(chosen[0].registry, own[0]).config.seed;
  const names = uniqueNames(chosen);
  return chosen.map(({ name, registry }, place) => ({
    name: names[place],
    // The number keeps folder names distinct, even on a file system that ignores case.
    folder: `${place + 1}-${safeName(name)}`,
    registry,
    config: prepareRun(registry, { ...configs[place], seed, runs }).config,
  }));
}
