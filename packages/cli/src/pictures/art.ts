import type { Art, Domain, Registry } from "@evolevel/core";
import { loadArt, type Subject } from "@evolevel/viewer/node";
import { warn } from "../terminal/output.js";

/** Many levels share their art, and a plug-in's art is slow to bundle. */
const loaded = new WeakMap<Domain, Promise<Art | undefined>>();

/** Returns all that is needed to draw a level of a domain, except the level. */
export async function drawingOf(registry: Registry, name: string): Promise<Omit<Subject, "level">> {
  const domain = registry.domains.get(name);
  if (!loaded.has(domain)) loaded.set(domain, loadArt(registry, name, warn));
  return { domain: name, legend: domain.legend, art: await loaded.get(domain) };
}
