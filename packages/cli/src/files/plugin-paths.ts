import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** Makes a plug-in's path absolute. A package name is returned as it is. */
export function anchorPlugin(specifier: string, folder: string): string {
  const path = resolve(folder, specifier);
  return specifier.startsWith(".") || existsSync(path) ? path : specifier;
}

/** Makes an absolute path relative to a config in `folder`, so that the config and the target can move together. */
export function pluginFrom(folder: string, specifier: string): string {
  if (!isAbsolute(specifier)) return specifier;
  const path = relative(folder, specifier).replaceAll(sep, "/");
  return /^\.\.(\/|$)/.test(path) || isAbsolute(path) ? path : `./${path}`;
}
