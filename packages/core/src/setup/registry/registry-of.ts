import type { Plugin } from "../../contract/plugin.js";
import { checkPluginShape } from "./plugin-schema.js";
import { createRegistry, type Registry } from "./registry.js";

/** A registry of plug-in objects, for tests on one thread. `evolve` needs `loadPlugins`. */
export function registryOf(...plugins: Plugin[]): Registry {
  for (const plugin of plugins) checkPluginShape(plugin, plugin?.name);
  return createRegistry([], plugins);
}
