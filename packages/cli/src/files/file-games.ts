// Some formats exist only in a preset's game, as XSB does in that of `sokoban`. A file's extension can then name the game.
import { extname } from "node:path";
import { type Format, type Registry, registryForConfig } from "@evolevel/core";
import { orUndefined } from "../or-undefined.js";
import { splitAddress } from "./collections.js";

/** The formats that the domains bring themselves. */
export function ownFormatsOf({ domains }: Registry): [name: string, format: Format][] {
  return [...domains].flatMap(([, { formats = {} }]) => Object.entries(formats));
}

type Game = { readonly preset: string; readonly registry: Registry };

const gamesByExtension = new WeakMap<Registry, Map<string, Game>>();

function findGames(registry: Registry): Map<string, Game> {
  const games = new Map<string, Game>();
  for (const [preset, { config }] of [...registry.presets].toReversed()) {
    const bound = config.game && orUndefined(() => registryForConfig(registry, { preset }));
    if (!bound?.bound) continue;
    for (const { extensions = [] } of Object.values(bound.domains.get(bound.bound.domain).formats ?? {}))
      for (const extension of extensions) games.set(extension, { preset, registry: bound });
  }
  return games;
}

/** The first preset whose game has a format with the file's extension, unless the registry has its game already. */
export function gameOfFile(registry: Registry, address: string): Game | undefined {
  const extension = extname(splitAddress(address).path).toLowerCase();
  if (registry.bound || extension === ".txt") return undefined;
  if (!gamesByExtension.has(registry)) gamesByExtension.set(registry, findGames(registry));
  return gamesByExtension.get(registry)?.get(extension);
}

export function registryOfFile(registry: Registry, address: string): Registry {
  return gameOfFile(registry, address)?.registry ?? registry;
}
