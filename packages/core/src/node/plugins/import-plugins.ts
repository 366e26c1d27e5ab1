import type { Plugin } from "../../contract/plugin.js";

type Exports = { readonly default: Plugin | Plugin[] };

/** Node 20 cannot load TypeScript, and no Node does inside node_modules. */
async function importTypeScript(url: string): Promise<Exports> {
  const { createJiti } = await import("jiti");
  // Its interop would put a proxy between a plug-in's own modules, and so into the hot loop.
  return createJiti(url, { interopDefault: false, fsCache: false }).import<Exports>(url);
}

/** The plug-ins that a module exports by default: one, or a list. Nothing is checked here. */
export async function importPlugins(url: string): Promise<Plugin[]> {
  const exports: Exports = await (/\.[cm]?ts$/.test(url) ? importTypeScript(url) : import(url));
  return [exports.default].flat();
}
