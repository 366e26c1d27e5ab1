import { existsSync, statSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { type Config, type ConfigInput, InputError, type Registry, resolveConfig } from "@evolevel/core";
import { type ConfigOptions, settingsFrom } from "./config-options.js";
import { openConfigFile } from "./files/config-file.js";
import { anchorPlugin } from "./files/plugin-paths.js";
import { openRegistry } from "./open-registry.js";
import { readUserLevels } from "./user-levels.js";

export interface ChosenConfig {
  /** The preset's name, or the file's without its extension. */
  readonly name: string;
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
  const levels = readUserLevels(registry, input, dirname(source), options);
  const whole = { ...input, ...(plugins.size > 0 && { plugins: [...plugins] }), ...levels.keys };
  const settings = settingsFrom(options);
  try {
    const config = resolveConfig(registry, whole, settings);
    if (config.campaign && options.levels !== undefined)
      throw new InputError(
        "--levels cannot be given with a campaign, whose number says how many levels it has.",
      );
    const name = basename(source, isFile ? extname(source) : "");
    if (!config.meter) return { name, registry, config };
    // A command runs where it was written: beside its config file, or else here.
    const isOfFile = isFile && options.meter === undefined && config.meter === input.meter?.trim();
    const meterFolder = isOfFile ? resolve(dirname(source), config.meterFolder ?? ".") : resolve(".");
    return { name, registry, config: { ...config, meterFolder } };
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

function faultIn(registry: Registry, input: ConfigInput): string | undefined {
  try {
    resolveConfig(registry, input);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
