import { resolve } from "node:path";
import type { ConfigInput, Registry } from "@evolevel/core";
import type { ConfigOptions } from "./config-options.js";
import { readLevelForConfig } from "./files/level-file.js";

export interface UserLevels {
  /** The config's keys for them, with each level as its text. */
  readonly keys: ConfigInput;
  /** The file that each came from, by its key, as in "start.0". */
  readonly files: ReadonlyMap<string, string>;
}

/**
 * Reads the levels of `like`, `start` and `keep`. In a config, a level is its text or a path from `folder`.
 * The flags add to the two lists, and replace `keep` and `redo`. A level to keep or start from brings its game,
 * under any settings of the config's own.
 */
export function readUserLevels(
  registry: Registry,
  input: ConfigInput,
  folder: string,
  options: ConfigOptions,
): UserLevels {
  const files = new Map<string, string>();
  let game: ConfigInput["game"];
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
    if (!key.startsWith("like")) game = level.game ?? game;
    return level.text;
  }
  function readList(key: "like" | "start"): ConfigInput {
    const sources = [...sourcesIn(input[key]), ...(options[key] ?? []).map((file) => ({ file }))];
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
  return { keys: game ? { ...keys, game: { ...game, ...input.game } } : keys, files };
}
