import { createHash } from "node:crypto";
import manifest from "../../package.json" with { type: "json" };
import type { Plugin } from "../contract/plugin.js";

/** A plug-in that states no version is told by the source of its parts. */
function versionOf(plugin: Plugin): string {
  if (plugin.version) return plugin.version;
  const source = JSON.stringify(plugin, (_key, value) =>
    typeof value === "function" ? String(value) : value,
  );
  return `source-${createHash("sha1").update(source).digest("hex").slice(0, 8)}`;
}

export function pluginVersions(plugins: readonly Plugin[]): Record<string, string> {
  return {
    [manifest.name]: manifest.version,
    ...Object.fromEntries(plugins.map((plugin) => [plugin.name, versionOf(plugin)])),
  };
}
