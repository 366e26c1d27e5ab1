// Opens the level files that commands take. A level in a run folder gets that run's plug-ins and game.

import { dirname } from "node:path";
import {
  type Attempt,
  type Executor,
  InputError,
  type Metrics,
  measureLevelAsync,
  type Playtest,
  playtestLevels,
  type Registry,
  registryForConfig,
  resolveGame,
  verifyLevels,
} from "@evolevel/core";
import { openRegistry } from "../open-registry.js";
import type { ReadOptions } from "../options.js";
import { orUndefined } from "../or-undefined.js";
import { warn } from "../terminal/output.js";
import { readConfigFile } from "./config-file.js";
import { type LevelContext, openGameOf } from "./config-source.js";
import { aboutFile, eachFile, FileFailure, inFile, reportFile } from "./each-file.js";
import { registryOfFile } from "./file-games.js";
import { type LevelFile, readLevelFile } from "./level-file.js";
import { levelFilesAt } from "./level-paths.js";
import { anchorPlugins } from "./plugin-paths.js";
import { configBeside } from "./run-of-level.js";
import { awaitWithinTime } from "./within-time.js";

export interface OpenLevel extends LevelFile {
  /** A registry that has the level's domain. */
  readonly registry: Registry;
}

/** Loads a run's plug-ins and game. If its config or a plug-in is broken, this warns and uses `base` instead. */
async function contextOfRun(path: string, base: Registry, plugins: readonly string[]): Promise<LevelContext> {
  let game: unknown;
  try {
    const config = readConfigFile(path);
    game = config.game;
    const own = anchorPlugins(config.plugins, dirname(path));
    const registry = own.length > 0 ? await openRegistry([...new Set([...own, ...plugins])]) : base;
    return { game, registry: registryForConfig(registry, config) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(`Going on without all that ${path} names. ${error.message}`);
    return { game, registry: base };
  }
}

function hasSettings({ registry, domain }: OpenLevel): boolean {
  return registry.domains.get(domain).parameters !== undefined;
}

/** A registry with the plug-ins that a command's `--plugin` and `--config` name, or else those of the game of a path's levels. */
export async function registryFor({ config, plugin = [] }: ReadOptions, path = ""): Promise<Registry> {
  if (config !== undefined) return (await openGameOf(config, plugin)).registry;
  const base = await openRegistry(anchorPlugins(plugin));
  const run = configBeside(orUndefined(() => levelFilesAt(path, base)[0]) ?? "");
  // `openLevels` reports a run that is broken.
  const ofRun = run && (await openGameOf(run, plugin).catch(() => undefined));
  return ofRun ? ofRun.registry : registryOfFile(base, path);
}

/** Opens files and folders. A file that cannot be read is reported and skipped, and sets the exit code. */
export async function openLevels(paths: readonly string[], options: ReadOptions): Promise<OpenLevel[]> {
  const plugins = anchorPlugins(options.plugin);
  const base = await openRegistry(plugins);
  const runs = new Map<string | undefined, LevelContext>([[undefined, { registry: base }]]);
  const chosen = options.config === undefined ? undefined : await openGameOf(options.config, options.plugin);
  const files = eachFile(paths, (path) => levelFilesAt(path, chosen?.registry ?? base)).flat();
  for (const path of chosen ? [] : files.map(configBeside))
    if (path && !runs.has(path)) runs.set(path, await contextOfRun(path, base, plugins));

  const levels = eachFile(files, (file) => {
    const { registry, game } = chosen ?? (runs.get(configBeside(file)) as LevelContext);
    const own = registryOfFile(registry, file);
    const reading = readLevelFile(own, file, { format: options.from, legend: options.legend });
    return { ...reading, registry: own, game };
  });
  // A level whose game has no settings ignores `--set` if another level can use it. Otherwise `--set` is an error.
  const isAnySet = levels.some(hasSettings);
  return levels.map(({ game: stored, ...one }) => {
    if (isAnySet && !hasSettings(one)) return one;
    // A map carries its own settings.
    const given = one.level.game ?? (hasSettings(one) ? stored : undefined);
    const game = resolveGame(one.registry, one.domain, given, options.set);
    return game
      ? { ...one, registry: one.registry.forGame(one.domain, game), level: { ...one.level, game } }
      : one;
  });
}

/** The metrics of each level. A level whose meter fails or hangs is reported and skipped. */
export async function measureLevels(levels: readonly OpenLevel[]): Promise<Map<OpenLevel, Metrics>> {
  const measured = new Map<OpenLevel, Metrics>();
  for (const one of levels) {
    const domain = one.registry.domains.get(one.domain);
    await awaitWithinTime("meter", () => measureLevelAsync(domain, one.level)).then(
      (metrics) => measured.set(one, metrics),
      (error: unknown) => reportFile(aboutFile(one.file, error)),
    );
  }
  return measured;
}

type Recover = (error: unknown, place: number) => undefined;

/** Calls `work` once for each registry, with that registry's levels. A level that fails is reported and skipped. */
async function byRegistry<Result>(
  levels: readonly OpenLevel[],
  work: (registry: Registry, own: readonly OpenLevel[], recover: Recover) => Promise<(Result | undefined)[]>,
): Promise<Map<OpenLevel, Result>> {
  const results = new Map<OpenLevel, Result>();
  for (const registry of new Set(levels.map((one) => one.registry))) {
    const own = levels.filter((one) => one.registry === registry);
    const recover: Recover = (error, place) => reportFile(new FileFailure(own[place].file, error));
    for (const [place, result] of (await work(registry, own, recover)).entries())
      if (result) results.set(own[place], result);
  }
  return results;
}

/** Warns of what a referee had to guess about each level. Call it for lost levels, where a guess may be the cause. */
export function warnOfGuesses(lost: readonly OpenLevel[]): void {
  eachFile(lost, ({ file, registry, domain, level }) => {
    const guess = inFile(file, () => registry.domains.get(domain).referee?.guessOf?.(level));
    if (guess) warn(`${file}: ${guess}`);
  });
}

/** Solves each level whose domain has a referee. */
export async function solveFiles(
  levels: readonly OpenLevel[],
  workers?: number | Executor,
): Promise<Map<OpenLevel, Attempt>> {
  const playable = levels.filter(({ registry, domain }) => registry.domains.get(domain).referee);
  const attempts = await byRegistry(playable, (registry, own, recover) =>
    verifyLevels(registry, own, workers, recover),
  );
  warnOfGuesses(playable.filter((one) => (attempts.get(one)?.verdict ?? "beaten") !== "beaten"));
  return attempts;
}

export function hasPlaytest({ registry, domain }: OpenLevel): boolean {
  return registry.domains.get(domain).referee?.playtest !== undefined;
}

/** Playtests each level whose domain has a simulated player. */
export function playtestFiles(
  levels: readonly OpenLevel[],
  options?: Parameters<typeof playtestLevels>[2],
): Promise<Map<OpenLevel, Playtest>> {
  return byRegistry(levels.filter(hasPlaytest), (registry, own, recover) =>
    playtestLevels(registry, own, options, recover),
  );
}

/** Lists the results in the order of the levels, each with its level's file. */
export function byFile<Result>(levels: readonly OpenLevel[], results: ReadonlyMap<OpenLevel, Result>) {
  return levels
    .filter((one) => results.has(one))
    .map((one) => ({ file: one.file, ...(results.get(one) as Result) }));
}
