import type { Art } from "@evolevel/contract";
import { type ArtExports, artOfExports } from "../art/load.js";
import type { PageData, ShownLevel } from "./page-data.js";
import { fromBase64 } from "./read-data.js";

/** A script that throws leaves its game in plain colours. The browser's console shows the error. */
function runArtScript(domain: string, script: string): Promise<Art | undefined> {
  const globals = Object.assign(globalThis, { evolevelArt: {} as ArtExports | undefined });
  document.head.append(Object.assign(document.createElement("script"), { textContent: script }));
  return artOfExports(domain, globals.evolevelArt ?? {});
}

export async function unpack({ levels, artScripts }: PageData): Promise<ShownLevel[]> {
  const arts = new Map<string, Art | undefined>();
  for (const [domain, script] of Object.entries(artScripts))
    arts.set(domain, await runArtScript(domain, script));
  return levels.map((data) => {
    const tiles = fromBase64(data.level.tiles);
    return { ...data, level: { ...data.level, tiles }, art: arts.get(data.domain) };
  });
}
