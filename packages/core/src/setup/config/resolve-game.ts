import { InputError, type Values } from "@evolevel/contract";
import { check } from "@evolevel/contract/helpers";
import { checkNesting } from "../../common/nesting.js";
import type { Registry } from "../registry/registry.js";
import { applySetting, isTable } from "./layers.js";
import { parameterSchemas } from "./parameter-schema.js";
import { table } from "./table.js";

/**
 * Checks the settings of a domain and fills in their defaults, for the `game` of a level or a config.
 * @param given Some of the settings, by name.
 * @param settings `game.key=value` texts, which override `given`.
 * @returns Nothing if no setting is given.
 * @throws InputError for an unknown key, a value out of range, or settings that cannot work together.
 */
export function resolveGame(
  registry: Registry,
  domainName: string,
  given?: unknown,
  settings: readonly string[] = [],
): Values | undefined {
  checkNesting(given, "game");
  const { game: wanted = {}, ...others } = settings.reduce(applySetting, { game: given });
  const [stray] = Object.keys(others);
  if (stray !== undefined) {
    const isSetting = Object.hasOwn(registry.domains.get(domainName).parameters ?? {}, stray);
    throw new InputError(
      isSetting
        ? `There is no config key "${stray}"; did you mean "game.${stray}"?`
        : `Only keys of game can be set here, as in game.KEY=VALUE, but not ${stray}.`,
    );
  }
  if (isTable(wanted) && Object.keys(wanted).length === 0) return undefined;

  const domain = registry.domains.get(domainName);
  if (Object.keys(domain.parameters ?? {}).length === 0)
    throw new InputError(`game is set, but the domain "${domainName}" has no settings.`, { key: "game" });
  const game = check(table(parameterSchemas(domain)), wanted, ["game"]) as Values;
  try {
    domain.checkGame?.(game);
  } catch (cause) {
    throw cause instanceof RangeError
      ? new InputError(`In the settings of game, ${cause.message}.`, { cause, key: "game" })
      : cause;
  }
  return game;
}
