import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** A plug-in's path made absolute, or its package name as it is. */
export function anchorPlugin(specifier: string, folder: string): string {
  const path = resolve(folder, specifier);
  return specifier.startsWith(".") || existsSync(path) ? path : specifier;
}

/** How a config in `folder` names a plug-in or a folder, so that the two can move together. */
export function pluginFrom(folder: string, specifier: string): string {
  if (!isAbsolute(specifier)) return specifier;
  const path = relative(folder, specifier).replaceAll(sep, "/");
  return /^\.\.(\/|$)/.test(path) || isAbsolute(path) ? path : `./${path}`;
}
