import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError, type Plugin } from "@evolevel/contract";
import { messageOf } from "@evolevel/contract/helpers";
import { resolve as resolveImport } from "import-meta-resolve";
import { checkPluginShape } from "../../setup/registry/check-shape.js";
import type { Origin, Registry } from "../../setup/registry/registry.js";
import { fullRegistry } from "../../setup/registry/registry-of.js";
import { importPlugins } from "./import-plugins.js";
import { ENGINE_VERSION, versionOf } from "./plugin-versions.js";

const INDEX_FILES = ["index.js", "index.mjs", "index.ts"];

/**
 * Makes a registry of plug-in modules. They are modules, not objects, because every worker must load them too.
 * @param specifiers Package names, paths or URLs.
 * @param from The folder from which names and relative paths are looked up.
 * @throws InputError if a module cannot be found or loaded, is not a plug-in, or clashes with another.
 */
export async function loadPlugins(
  specifiers: readonly (string | URL)[],
  from: string = process.cwd(),
): Promise<Registry> {
  const modules: string[] = [];
  const origins: Origin[] = [];
  const plugins = new Set<Plugin>();
  const versions = { ...ENGINE_VERSION };
  for (const specifier of specifiers.map(String)) {
    const url = locate(specifier, from);
    if (modules.includes(url)) continue;
    modules.push(url);
    const { plugins: exported, workerModules } = await importPlugins(url).catch((cause: unknown) => {
      const reason = messageOf(cause).split("\n")[0];
      throw new InputError(`The plug-in ${specifier} failed to load: ${reason}`, { cause });
    });
    for (const plugin of exported) {
      checkPluginShape(plugin, specifier);
      const lighter = workerModules?.[plugin.name];
      const workerModule = typeof lighter === "string" ? locate(lighter, dirname(fileURLToPath(url))) : url;
      if (!plugins.has(plugin)) origins.push({ plugin: plugin.name, module: url, workerModule });
      plugins.add(plugin);
      versions[plugin.name] = versionOf(plugin, url);
    }
  }
  return fullRegistry([...plugins], { modules, origins, versions });
}

function locate(specifier: string, from: string): string {
  const path = specifier.startsWith("file:") ? fileURLToPath(specifier) : resolve(from, specifier);
  const isPath = /^(\.|file:)/.test(specifier) || isAbsolute(specifier);
  // An install from git has all our packages as subpaths of the single package "evolevel".
  const inOnePackage = specifier.replace(/^@evolevel\//, "evolevel/");
  const installed = isPath ? undefined : (findPackage(specifier, from) ?? findPackage(inOnePackage, from));
  if (installed) return installed;
  if (existsSync(path)) return statSync(path).isDirectory() ? entryOf(path) : pathToFileURL(path).href;
  const places = isPath ? `there is no ${path}` : "it is neither an installed package nor a path";
  throw new InputError(`Cannot find the plug-in ${specifier}: ${places}.`);
}

function findPackage(name: string, from: string): string | undefined {
  try {
    const url = resolveImport(name, pathToFileURL(join(from, "package.json")).href);
    return url.startsWith("file:") ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Finds a folder's entry module. Importing a package by its own name applies the `exports` of its package.json. */
function entryOf(folder: string): string {
  const manifest = join(folder, "package.json");
  const { name, main }: { name?: string; main?: string } = existsSync(manifest) ? readManifest(manifest) : {};
  const exported = name && findPackage(name, folder);
  const file = (main ? [main] : INDEX_FILES).map((entry) => join(folder, entry)).find(existsSync);
  if (exported || file) return exported || pathToFileURL(String(file)).href;
  throw new InputError(
    `Cannot find the plug-in in ${folder}: its package.json names no file that exists, and it has no index.js or index.ts.`,
  );
}

function readManifest(path: string): object {
  try {
    return Object(JSON.parse(readFileSync(path, "utf8")));
  } catch (cause) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(cause).replace(/\s+/g, " ")}.`, { cause });
  }
}
