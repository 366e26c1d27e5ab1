import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, resolve as resolvePath } from "node:path";
import { type Config, type ConfigInput, type Registry, resolveConfig } from "@evolevel/core";
import { type ConfigOptions, settingsFrom } from "./config-options.js";
import { readConfigFile } from "./files/config-file.js";
import { inFile } from "./files/each-file.js";
import { readExample } from "./files/level-file.js";
import { anchorPlugin } from "./files/plugin-paths.js";
import { openRegistry } from "./open-registry.js";

export interface ChosenConfig {
  /** The preset's name, or the file's without its extension. */
  readonly name: string;
  readonly registry: Registry;
  readonly config: Config;
}

function isConfigFile(source: string): boolean {
  return /[/\\]|\.(toml|json)$/i.test(source) || (existsSync(source) && statSync(source).isFile());
}

/** A preset or a config file, under the flags of the command line. */
export async function chooseConfig(source: string, options: ConfigOptions): Promise<ChosenConfig> {
  const isFile = isConfigFile(source);
  const input: ConfigInput = isFile ? readConfigFile(source) : { preset: source };
  const plugins = new Set([
    ...[input.plugins ?? []].flat().map((plugin) => anchorPlugin(String(plugin), dirname(source))),
    ...(options.plugin ?? []).map((plugin) => anchorPlugin(plugin, ".")),
  ]);
  const registry = await openRegistry([...plugins]);
  // In a config, an example is its text or the path of its file.
  const like = [
    ...[input.like ?? []]
      .flat()
      .map(String)
      .map((entry) =>
        entry.includes("\n") ? entry : readExample(registry, resolvePath(dirname(source), entry)),
      ),
    ...(options.like ?? []).map((file) => readExample(registry, file)),
  ];
  const whole = {
    ...input,
    ...(plugins.size > 0 && { plugins: [...plugins] }),
    ...(like.length > 0 && { like }),
  };
  const faultOf = (settings: readonly string[]): string | undefined => {
    try {
      resolveConfig(registry, whole, settings);
      return undefined;
    } catch (error) {
      return String(error);
    }
  };
  const settings = settingsFrom(options);
  const resolve = (): Config => resolveConfig(registry, whole, settings);
  // The file is named only for a fault that it has without the flags too.
  const config = isFile && faultOf([]) === faultOf(settings) ? inFile(source, resolve) : resolve();
  return { name: basename(source, isFile ? extname(source) : ""), registry, config };
}
