import type { Art, Domain } from "@evolevel/contract";
import { checkSprites } from "./sprites.js";

/** Loads a domain's art, and adds the domain's rules to it. A domain with neither has no art. */
export async function artOfDomain(
  name: string,
  { art, rules }: Pick<Domain, "art" | "rules">,
): Promise<Art | undefined> {
  const loaded = typeof art === "function" ? (await art()).default : art;
  if (loaded) checkSprites(loaded, `The art of "${name}"`);
  return rules ? { rules, ...loaded } : loaded;
}

/** What an art script exports: the art itself, or the domain that loads the art. */
export interface ArtExports {
  readonly default?: Art;
  readonly domain?: Domain;
}

export async function artOfExports(
  name: string,
  { default: art, domain }: ArtExports,
): Promise<Art | undefined> {
  return domain ? artOfDomain(name, domain) : art;
}

/** The script that gives a page this art. Art that has not been bundled keeps its sprites but loses its functions. */
export function scriptOf({ script, sprites, palette, hasKey }: Art): string {
  return script ?? `var evolevelArt = ${JSON.stringify({ default: { sprites, palette, hasKey } })};`;
}
