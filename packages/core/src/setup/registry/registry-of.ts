import { InputError, type Plugin } from "@evolevel/contract";
import { mapsPlugin } from "@evolevel/maps";
import type { Catalogue } from "./catalogue.js";
import { checkPluginShape, unknownKeysOf } from "./check-shape.js";
import { createRegistry, type Registry } from "./registry.js";
import { describeUnknownKey } from "./unknown-keys.js";

function need(plugin: Plugin, kind: string, name: string | undefined, catalogue: Catalogue<unknown>): void {
  if (name === undefined || catalogue.names.includes(name)) return;
  throw new InputError(
    `The plug-in "${plugin.name}" needs the ${kind} "${name}"; load the plug-in that brings it too.`,
  );
}

/** Makes the main thread's registry. It adds the map formats, and checks that the plug-ins fit together. */
export function fullRegistry(
  plugins: readonly Plugin[],
  facts?: Parameters<typeof createRegistry>[2],
): Registry {
  const warnings = plugins.flatMap((plugin) =>
    unknownKeysOf(plugin).map((key) => describeUnknownKey(plugin.name, key)),
  );
  const registry = createRegistry(plugins, [mapsPlugin], { ...facts, warnings });
  for (const plugin of plugins) {
    for (const { domain } of [plugin.encodings, plugin.formats].flatMap((parts) =>
      Object.values<{ domain?: string }>(parts ?? {}),
    ))
      need(plugin, "domain", domain, registry.domains);
    for (const name of Object.keys(plugin.operators ?? {}))
      need(plugin, "encoding", name, registry.encodings);
  }
  return registry;
}

/**
 * Makes a registry of plug-in objects. Threads cannot share objects, so its runs are inline.
 * @throws InputError if an object is not a plug-in, needs a part that no plug-in provides, or reuses a name.
 */
export function registryOf(...plugins: Plugin[]): Registry {
  for (const plugin of plugins) checkPluginShape(plugin, plugin?.name);
  return fullRegistry(plugins);
}
