import { existsSync, readFileSync } from "node:fs";

const DEFAULT_EXPORT = /(^|[;}])[ \t]*export\s*(default\b|\{)/m;

/** The `type` in the package.json nearest to a file. */
function packageTypeOf(url: URL): unknown {
  for (let manifest = new URL("package.json", url); ; ) {
    if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, "utf8").trimStart()).type;
    const above = new URL("../package.json", manifest);
    if (above.href === manifest.href) return undefined;
    manifest = above;
  }
}

/** Whether Node would read an ES module as CommonJS and fail, as it does in a folder made by `npm init -y`. */
export function isTakenForCommonJs(url: string): boolean {
  if (!url.endsWith(".js")) return false;
  const type = packageTypeOf(new URL(url));
  // If no type is stated, Node versions that can require an ES module also detect ES modules by their syntax.
  const canTell = type === undefined && process.features.require_module;
  return type !== "module" && !canTell && DEFAULT_EXPORT.test(readFileSync(new URL(url), "utf8"));
}
