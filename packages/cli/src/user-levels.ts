import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ConfigInput, Registry, Values } from "@evolevel/core";
import type { ConfigOptions } from "./config-options.js";
import { readLevelForConfig } from "./files/level-file.js";
import { levelFilesAt } from "./files/level-paths.js";
import { warn } from "./terminal/output.js";

export interface UserLevels {
  /** The config's keys for them, with each level as its text. */
  readonly keys: ConfigInput;
  /** The file that each came from, by its key, as in "start.0". */
  readonly files: ReadonlyMap<string, string>;
}

/** The first file's. There is none if that has the usual game. */
function chooseGame(games: readonly (readonly [file: string, game: Values])[]): Values | undefined {
  if (games.length === 0) return undefined;
  const [[file, game]] = games;
  const other = games.find(([, its]) => !isDeepStrictEqual(its, game));
  if (other) warn(`${other[0]} was made for another game than ${file}, whose settings this run takes.`);
  return Object.keys(game).length > 0 ? game : undefined;
}

/**
 * Reads the levels of `like`, `start` and `keep`. In a config, a level is its text or a path from `folder`.
 * The flags add to the two lists, and replace `keep` and `redo`. The level to keep, or else the first to start
 * from, brings its game, under any settings of the config's own.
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

  // Anything but text is left for the config's own check to refuse.
  const [stored] = typeof input.keep === "string" ? sourcesIn(input.keep) : [];
  const keep = options.keep === undefined ? stored : { file: options.keep };
  const keys: ConfigInput = {
    ...readList("like"),
    ...readList("start"),
    ...(keep && { keep: read(keep, "keep") }),
    ...(options.redo && { redo: options.redo }),
    // A printed config spells out `beaten = false`, which was not meant for a run that keeps tiles.
    ...(options.keep !== undefined && { delivery: { ...input.delivery, beaten: undefined } }),
  };
  const game = chooseGame(games);
  return { keys: game ? { ...keys, game: { ...game, ...input.game } } : keys, files };
}
