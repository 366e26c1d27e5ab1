import { type Art, InputError, type Warn } from "@evolevel/contract";
import type { Registry } from "@evolevel/core";
import { artOfDomain } from "../art/load.js";
import { bundlePlugins } from "./bundle.js";

/**
 * Loads a domain's art. Pass it with the domain's levels to the functions that draw pictures and pages.
 * @param warn Called if the plug-in cannot run in a browser. Pages then show its sprites, but cannot play its levels.
 * @throws InputError for a sprite that cannot be drawn.
 */
export async function loadArt(registry: Registry, domain: string, warn?: Warn): Promise<Art | undefined> {
  const art = await artOfDomain(domain, registry.domains.get(domain));
  const origin = registry.origins.findLast(({ plugin }) => plugin === registry.domains.ownerOf(domain));
  if (!art || art.script || !origin) return art;
  const name = JSON.stringify(domain);
  const exports = `export const domain = plugins.findLast(({ domains }) => domains?.[${name}]).domains[${name}];`;
  try {
    const options = { format: "iife", globalName: "evolevelArt" } as const;
    return {
      ...art,
      script: await bundlePlugins([origin.module], exports, "pages run in a browser", options),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn?.(`Pages cannot play ${domain} levels. ${error.message}`);
    return art;
  }
}
