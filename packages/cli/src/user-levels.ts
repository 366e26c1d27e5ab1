import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ConfigInput, Registry, Values } from "@evolevel/core";
import type { ConfigOptions } from "./config-options.js";
import { readLevelForConfig } from "./files/level-file.js";
import { levelFilesAt } from "./files/level-paths.js";
import { warn } from "./terminal/output.js";

export interface UserLevels {
  /** The config keys `like`, `start`, `keep` and related settings, with each level as text. */
  readonly keys: ConfigInput;
  /** The file that each level came from, by its config key, as in "start.0". */
  readonly files: ReadonlyMap<string, string>;
}

/** Returns the first file's game settings, or undefined if they are the defaults. Warns if another file's differ. */
function chooseGame(games: readonly (readonly [file: string, game: Values])[]): Values | undefined {
  if (games.length === 0) return undefined;
  const [[file, game]] = games;
  const other = games.find(([, its]) => !isDeepStrictEqual(its, game));
  if (other) warn(`${other[0]} was made for another game than ${file}, whose settings this run takes.`);
  return Object.keys(game).length > 0 ? game : undefined;
}

/**
 * Reads the levels of `like`, `start` and `keep`. In a config, a level is its text or a path relative to `folder`. The
 * flags add to the two lists, and replace `keep` and `redo`. If the `keep` level, or else the first `start` level,
 * comes from a map or a run folder, its game settings are used too. The config's own settings override them.
 */
export function readUserLevels(
  registry: Registry,
  input: ConfigInput,
  folder: string,
  options: ConfigOptions,
): UserLevels {
  const files = new Map<string, string>();
  const games: [file: string, game: Values][] = [];
  type Source = { readonly text: string } | { readonly file: string };
  const sourcesIn = (given: unknown = []): Source[] =>
    [given]
      .flat()
      .map(String)
      .map((entry) => (entry.includes("\n") ? { text: entry } : { file: resolve(folder, entry) }));
  function read(source: Source, key: string): string {
    if ("text" in source) return source.text;
    files.set(key, source.file);
    const level = readLevelForConfig(registry, source.file, options.legend);
    if (level.game && key === "keep") games.unshift([source.file, level.game]);
    if (level.game && key.startsWith("start")) games.push([source.file, level.game]);
    return level.text;
  }
  function readList(key: "like" | "start"): ConfigInput {
    const sources = [
      ...sourcesIn(input[key]),
      ...(options[key] ?? []).flatMap((path) => levelFilesAt(path, registry)).map((file) => ({ file })),
    ];
    return sources.length > 0
      ? { [key]: sources.map((source, place) => read(source, `${key}.${place}`)) }
      : {};
  }

  // A `keep` that is not a string is left for the config's validation to refuse.
  const [stored] = typeof input.keep === "string" ? sourcesIn(input.keep) : [];
  const keep = options.keep === undefined ? stored : { file: options.keep };
  const keys: ConfigInput = {
    ...readList("like"),
    ...readList("start"),
    ...(keep && { keep: read(keep, "keep") }),
    ...(options.redo && { redo: options.redo }),
    // A config printed by `show` has the default `beaten = false`, which should not apply to a run that keeps tiles.
    ...(options.keep !== undefined && { delivery: { ...input.delivery, beaten: undefined } }),
  };
  const game = chooseGame(games);
  return { keys: game ? { ...keys, game: { ...game, ...input.game } } : keys, files };
}
