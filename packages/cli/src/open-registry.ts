import { loadPlugins, type Registry } from "@evolevel/core";
import { warn } from "./terminal/output.js";

/** A command may load a plug-in several times, but prints each warning only once. */
const warned = new Set<string>();

export function forgetWarnings(): void {
  warned.clear();
}

/** Loads the built-in plug-ins and the user's. */
export async function openRegistry(plugins: readonly string[] = []): Promise<Registry> {
  const registry = await loadPlugins([new URL("./built-in-plugins.js", import.meta.url), ...plugins]);
  for (const warning of registry.warnings) {
    if (!warned.has(warning)) warn(warning);
    warned.add(warning);
  }
  return registry;
}
