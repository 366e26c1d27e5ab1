import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** Makes plug-ins' paths absolute, starting from `folder`. Package names are returned as they are. */
export function anchorPlugins(specifiers?: string | readonly string[], folder = "."): string[] {
  return [specifiers ?? []].flat().map((specifier) => {
    const path = resolve(folder, specifier);
    return specifier.startsWith(".") || existsSync(path) ? path : specifier;
  });
}

/** Makes an absolute path relative to a config in `folder`, so that the config and the target can move together. */
export function pluginFrom(folder: string, specifier: string): string {
  if (!isAbsolute(specifier)) return specifier;
  const path = relative(folder, specifier).replaceAll(sep, "/");
  return /^\.\.(\/|$)/.test(path) || isAbsolute(path) ? path : `./${path}`;
}
