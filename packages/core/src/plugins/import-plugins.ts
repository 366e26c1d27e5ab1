import type { Plugin } from "../contract/plugin.js";

/** The plug-ins that a module exports by default: one, or a list. Nothing is checked here. */
export async function importPlugins(url: string): Promise<Plugin[]> {
  const module: { default: Plugin | Plugin[] } = await import(url);
  return [module.default].flat();
}
