// The levels that a user gives in a config, under `like`, `start` and `keep`.

import { type Config, InputError, type Level } from "@evolevel/contract";
import { formatSize } from "@evolevel/contract/helpers";
import type { Registry } from "../registry/registry.js";

/** The main thread parses these levels, so that workers need not load any file formats. */
export interface UserLevels {
  readonly like?: readonly Level[];
  readonly start?: readonly Level[];
  readonly keep?: Level;
}

type Subject = Pick<Config, "encoding" | "size" | "game">;

/** How an error begins, by the first part of its key. */
const ROLES: Readonly<Record<string, string>> = {
  like: "An example to be like",
  start: "A level to start from",
  keep: "The level to keep",
  insert: "A level to insert",
};

export function refusal(key: string, fault: string): InputError {
  return new InputError(`${ROLES[key.split(".")[0]]} ${fault}`, { key });
}

/** Throws if a level's size is not the run's, or if the level has a tile that the run's encoding never makes. */
export function checkFits(registry: Registry, { encoding, size }: Subject, level: Level, key: string): Level {
  const own = formatSize(level);
  if (own !== size)
    throw refusal(key, `is ${own}, but this run makes levels of ${size}; set the size to ${own}.`);
  if (level.tiles.length !== level.width * level.height)
    throw refusal(key, `is ${own}, but has ${level.tiles.length} tiles.`);
  const { legend } = registry.domainOf(encoding.name);
  const allowed = new Set(registry.encodings.get(encoding.name).tiles ?? legend.keys());
  const stray = level.tiles.find((tile) => !allowed.has(tile));
  if (stray === undefined) return level;
  throw refusal(
    key,
    `holds the tile ${legend[stray]?.name ?? stray}, which the encoding "${encoding.name}" never makes.`,
  );
}
