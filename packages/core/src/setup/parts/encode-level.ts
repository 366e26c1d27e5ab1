import { type Codec, type Config, InputError, type Level } from "@evolevel/contract";
import type { Registry } from "../registry/registry.js";
import { checkFits } from "./user-levels.js";

/** The genome of a user's level. Throws an InputError if the level does not fit, or the codec cannot encode. */
export function encodeLevel(
  registry: Registry,
  config: Config,
  codec: Codec,
  level: Level,
  key: string,
): Uint8Array {
  if (!codec.encode) {
    throw new InputError(
      `The encoding "${config.encoding.name}" cannot turn a level into a genome, since it has no encode; use one that has, or keep part of the level and redo the rest.`,
    );
  }
  const genome = new Uint8Array(codec.genomeBytes);
  codec.encode(checkFits(registry, config, level, key), genome);
  return genome;
}
