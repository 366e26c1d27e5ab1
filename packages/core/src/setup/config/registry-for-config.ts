import { type ConfigInput, InputError } from "@evolevel/contract";
import { checkNesting } from "../../common/nesting.js";
import type { Registry } from "../registry/registry.js";
import { applySetting, asChoice, expandPreset } from "./layers.js";
import { resolveGame } from "./resolve-game.js";

/** Returns nothing if the config names no known encoding. `resolveConfig` reports that error. */
function subjectOf(
  registry: Registry,
  input: ConfigInput,
  settings: readonly string[],
): { readonly domain: string; readonly game: unknown } | undefined {
  try {
    checkNesting(input, "The config");
    const { encoding, game } = settings.reduce(applySetting, expandPreset(registry, input));
    return { domain: registry.encodings.get(String(Object(asChoice(encoding)).name)).domain, game };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * Returns the registry that reads levels of a config's game. The rest of the config is not checked.
 * @param settings `key.path=value` texts, which override the config.
 * @throws InputError for a fault in a game that has a legend of its own.
 */
export function registryForConfig(
  registry: Registry,
  input: ConfigInput,
  settings: readonly string[] = [],
): Registry {
  const subject = subjectOf(registry, input, settings);
  if (!subject) return registry;
  const { domain, game } = subject;
  return registry.forGame(
    domain,
    registry.domains.get(domain).forGame && resolveGame(registry, domain, game),
  );
}
