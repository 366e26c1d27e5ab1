import { type Plugin, type Registry, registryOf } from "@evolevel/core/browser";
import { artOfDomain } from "@evolevel/viewer/parts";

/** Loads a plug-in's art in advance, since the page draws synchronously. */
async function withArtLoaded(plugin: Plugin): Promise<Plugin> {
  const domains = { ...plugin.domains };
  for (const [name, domain] of Object.entries(domains)) {
    const art = await artOfDomain(name, domain);
    if (art) domains[name] = { ...domain, art };
  }
  return { ...plugin, domains };
}

/** @param source A module whose default export lists the plug-ins. */
export async function loadRegistry(source: string): Promise<Registry> {
  const url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const { default: plugins }: { default: Plugin[] } = await import(url).finally(() =>
    URL.revokeObjectURL(url),
  );
  return registryOf(...(await Promise.all(plugins.map(withArtLoaded))));
}
