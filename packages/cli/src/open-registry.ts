import { loadPlugins, type Registry } from "@evolevel/core";

/** The built-in plug-ins and the user's. */
export function openRegistry(plugins: readonly string[] = []): Promise<Registry> {
  return loadPlugins([new URL("./built-in-plugins.js", import.meta.url), ...plugins]);
}
