// Scores level files with the fitness function of a preset, a config file or a run.

import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type Breakdown, InputError, resolveConfig, scoreLevels } from "@evolevel/core";
import { type ChosenConfig, chooseConfig } from "./choose-config.js";
import { isConfigFile } from "./files/config-source.js";
import { FileFailure, reportFile } from "./files/each-file.js";
import { type OpenLevel, openLevels } from "./files/open-levels.js";
import { reportedMetrics } from "./files/reported-levels.js";
import { CONFIG_FILE } from "./files/run-folder.js";
import type { ReadOptions } from "./options.js";
import { warn } from "./terminal/output.js";
import { withThreads } from "./threads.js";

export interface ScoreOptions extends ReadOptions {
  readonly meter?: string;
}

const isOfGame = (setting: string): boolean => /^\s*game[.=\s]/.test(setting);

function fits({ name, registry, config }: ChosenConfig, { file, domain }: OpenLevel): boolean {
  const wanted = registry.encodings.get(config.encoding.name).domain;
  if (domain !== wanted)
    reportFile(new InputError(`${file}: It is a ${domain} level, but ${name} scores ${wanted} levels.`));
  return domain === wanted;
}

/** The first preset that makes levels of a level's domain. */
function defaultPresetOf({ file, registry, domain }: OpenLevel): string {
  const domainOf = (preset: string): string =>
    registry.encodings.get(resolveConfig(registry, { preset }).encoding.name).domain;
  const preset = registry.presets.names.find((name) => domainOf(name) === domain);
  if (preset === undefined)
    throw new InputError(`${file}: No preset makes ${domain} levels; give a --fitness.`);
  return preset;
}

/**
 * Scores each level. A level that is invalid, or whose meter fails, is reported and skipped.
 * @param fitness A preset, a config or a run folder. The default is the first preset for the first level's domain.
 */
export async function scoreFiles(
  paths: readonly string[],
  fitness: string | undefined,
  { set = [], ...options }: ScoreOptions,
): Promise<Map<OpenLevel, Breakdown>> {
  const source = fitness && existsSync(join(fitness, CONFIG_FILE)) ? join(fitness, CONFIG_FILE) : fitness;
  const choose = (from: string, plugin?: readonly string[]): Promise<ChosenConfig> =>
    chooseConfig(from, { ...options, set, plugin });
  // A config file is loaded before the levels, since it may name their plug-in or hold their legend. A preset is loaded
  // after the levels, since their run may name the preset's plug-in.
  const ofFile = source && isConfigFile(source) ? await choose(source, options.plugin) : undefined;
  const plugin = ofFile?.config.plugins ?? options.plugin;
  const config = options.config ?? (ofFile?.registry.bound && source);
  const levels = await openLevels(paths, { ...options, config, plugin, set: set.filter(isOfGame) });
  if (levels.length === 0) return new Map();
  const [first] = levels;
  const chosen = ofFile ?? (await choose(source ?? defaultPresetOf(first), first.registry.modules.slice(1)));

  const fitting = levels.filter((one) => fits(chosen, one));
  const metricsOf = reportedMetrics();
  const requests = fitting.map((one) => ({ level: one.level, genomeMetrics: metricsOf(one) }));
  const threads = Math.max(1, Math.min(availableParallelism(), Math.floor(fitting.length / 8)));
  const results = await withThreads(undefined, threads, (executor) =>
    scoreLevels(chosen.registry, chosen.config, requests, { executor }),
  );

  const scored = new Map<OpenLevel, Breakdown>();
  for (const [place, result] of results.entries()) {
    const { file } = fitting[place];
    if (result.status === "rejected") reportFile(new FileFailure(file, result.reason));
    else {
      for (const warning of result.value.warnings) warn(`${file}: ${warning}`);
      scored.set(fitting[place], result.value);
    }
  }
  return scored;
}
