import { type Config, InputError, type Level } from "@evolevel/contract";
import { readLevelPreferring } from "../levels/read-level.js";
import type { Registry } from "../registry/registry.js";
import { release } from "./fitness-parts.js";
import { assembleParts, type Parts } from "./parts.js";
import { refusal } from "./user-levels.js";

/** Reads a level of the run's domain. `key` is the level's config key, as in "like.0". */
function readUserLevel(registry: Registry, { encoding, game }: Config, text: string, key: string): Level {
  const { domain } = registry.encodings.get(encoding.name);
  try {
    const reading = readLevelPreferring(registry.forGame(domain, game), text, domain);
    if (reading.domain === domain) return { ...reading.level, ...(game && { game }) };
    throw refusal(key, `is a ${reading.domain} level, but this run makes ${domain} levels.`);
  } catch (error) {
    throw error instanceof InputError && error.key !== key
      ? refusal(key, `cannot be read: ${error.message}`)
      : error;
  }
}

/**
 * Reads the user's levels and makes a config's parts. Release their `evaluatorParts` after use.
 * @throws InputError if a component refuses its settings, or a user's level does not fit.
 */
export function createParts(registry: Registry, config: Config): Parts {
  const read = (text: string, key: string): Level => readUserLevel(registry, config, text, key);
  return assembleParts(registry, config, {
    keep: config.keep === undefined ? undefined : read(config.keep, "keep"),
    like: config.like?.map((text, place) => read(text, `like.${place}`)),
    start: config.start?.map((text, place) => read(text, `start.${place}`)),
  });
}

/** Makes a config's parts, passes them to `look`, and releases them. */
export function inspectParts<Result>(
  registry: Registry,
  config: Config,
  look: (parts: Parts) => Result,
): Result {
  const parts = createParts(registry, config);
  try {
    return look(parts);
  } finally {
    void release(parts.evaluatorParts);
  }
}
