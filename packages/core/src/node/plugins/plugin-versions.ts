import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin } from "@evolevel/contract";
import manifest from "../../../package.json" with { type: "json" };

export const ENGINE_VERSION: Readonly<Record<string, string>> = { [manifest.name]: manifest.version };

/** A plug-in that states no version is identified by a hash of its module. */
export function versionOf(plugin: Plugin, url: string): string {
  if (plugin.version) return plugin.version;
  const source = readFileSync(new URL(url), "utf8").replaceAll("\r\n", "\n");
  return `source-${createHash("sha1").update(source).digest("hex").slice(0, 8)}`;
}
