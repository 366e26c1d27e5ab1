import type { Plugin } from "@evolevel/contract";
import { checkPluginShape } from "./plugin-schema.js";
import { createRegistry, type Registry } from "./registry.js";

/**
 * Makes a registry of plug-in objects. Threads cannot share objects, so its runs are inline.
 * @throws InputError if one is not a plug-in, needs a part that none brings, or takes a name twice.
 */
export function registryOf(...plugins: Plugin[]): Registry {
  for (const plugin of plugins) checkPluginShape(plugin, plugin?.name);
  return createRegistry([], plugins);
}
