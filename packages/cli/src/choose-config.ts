import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import {
  type Config,
  type ConfigInput,
  InputError,
  type Registry,
  registryForConfig,
  resolveConfig,
} from "@evolevel/core";
import { type ConfigOptions, settingsFrom } from "./config-options.js";
import { type ConfigFile, openConfigFile } from "./files/config-file.js";
import { anchorPlugin } from "./files/plugin-paths.js";
import { openRegistry } from "./open-registry.js";
import { readUserLevels } from "./user-levels.js";

export interface ChosenConfig {
  /** The preset's name, or the file's without its extension. */
  readonly name: string;
  /** Bound to the config's game. */
  readonly registry: Registry;
  readonly config: Config;
}

export function isConfigFile(source: string): boolean {
  return /[/\\]|\.(toml|json)$/i.test(source) || (existsSync(source) && statSync(source).isFile());
}

/** A preset or a config file, under the flags of the command line. */
export async function chooseConfig(source: string, options: ConfigOptions): Promise<ChosenConfig> {
  const isFile = isConfigFile(source);
  const file = isFile ? openConfigFile(source) : undefined;
  const input: ConfigInput = file?.config ?? { preset: source };
  const plugins = new Set([
    ...[input.plugins ?? []].flat().map((plugin) => anchorPlugin(String(plugin), dirname(source))),
    ...(options.plugin ?? []).map((plugin) => anchorPlugin(plugin, ".")),
  ]);
  const registry = await openRegistry([...plugins]);
  const settings = settingsFrom(options);
  const reader = readerFor(registry, input, settings, file);
  const levels = readUserLevels(reader, input, dirname(source), options);
  const whole = { ...input, ...(plugins.size > 0 && { plugins: [...plugins] }), ...levels.keys };
  try {
    const config = resolveConfig(registry, whole, settings);
    if (config.campaign && options.levels !== undefined)
      throw new InputError(
        "--levels cannot be given with a campaign, whose number says how many levels it has.",
      );
    const name = basename(source, isFile ? extname(source) : "");
    const bound = registry.forGame(registry.encodings.get(config.encoding.name).domain, config.game);
    if (!config.meter) return { name, registry: bound, config };
    // A command runs where it was written: beside its config file, or else here.
    const isOfFile = isFile && options.meter === undefined && config.meter === input.meter?.trim();
    const meterFolder = isOfFile ? resolve(dirname(source), config.meterFolder ?? ".") : resolve(".");
    return { name, registry: bound, config: { ...config, meterFolder } };
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const level = levels.files.get(cause.key ?? "");
    if (level) throw new InputError(`${level}: ${cause.message}`, { cause });
    // The config file is named only for a fault that it has without the flags too.
    const isInFile =
      file && faultIn(registry, whole) === cause.message && !(cause.key === "redo" && options.redo);
    throw isInFile ? file.blame(cause) : cause;
  }
}

/** The user's levels are part of the config, but may need its legend to be read. */
function readerFor(
  registry: Registry,
  input: ConfigInput,
  settings: readonly string[],
  file?: ConfigFile,
): Registry {
  try {
    return registryForConfig(registry, input, settings);
  } catch (cause) {
    const isInFile = file && cause instanceof InputError && faultIn(registry, input) === cause.message;
    throw isInFile ? file.blame(cause) : cause;
  }
}

function faultIn(registry: Registry, input: ConfigInput): string | undefined {
  try {
    resolveConfig(registry, input);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
