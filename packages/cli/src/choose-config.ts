import { basename, dirname, extname, resolve } from "node:path";
import { type Config, InputError, type Registry, resolveConfig } from "@evolevel/core";
import { type ConfigOptions, settingsFrom } from "./config-options.js";
import { hasFault, openConfigSource } from "./files/config-source.js";
import { readUserLevels } from "./user-levels.js";

export interface ChosenConfig {
  /** The preset's name, or the file's without its extension. */
  readonly name: string;
  /** Bound to the config's game. */
  readonly registry: Registry;
  readonly config: Config;
}

/** Loads a preset or a config file, and overrides its settings with the command-line flags. */
export async function chooseConfig(source: string, options: ConfigOptions): Promise<ChosenConfig> {
  const settings = settingsFrom(options);
  const { file, input, plugins, registry } = await openConfigSource(source, options.plugin, settings);
  const levels = readUserLevels(registry, input, dirname(source), options);
  const whole = { ...input, ...(plugins.length > 0 && { plugins }), ...levels.keys };
  try {
    const config = resolveConfig(registry, whole, settings);
    if (config.campaign && options.levels !== undefined)
      throw new InputError(
        "--levels cannot be given with a campaign, whose number says how many levels it has.",
      );
    const name = basename(source, file ? extname(source) : "");
    const bound = registry.forGame(registry.encodings.get(config.encoding.name).domain, config.game);
    if (!config.meter) return { name, registry: bound, config };
    // A meter runs in the folder of the config file that names it, or in the current folder if a flag names it.
    const isOfFile = file && options.meter === undefined && config.meter === input.meter?.trim();
    const meterFolder = isOfFile ? resolve(dirname(source), config.meterFolder ?? ".") : resolve(".");
    return { name, registry: bound, config: { ...config, meterFolder } };
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const level = levels.files.get(cause.key ?? "");
    if (level) throw new InputError(`${level}: ${cause.message}`, { cause });
    const isInFile = file && hasFault(registry, whole, cause) && !(cause.key === "redo" && options.redo);
    throw isInFile ? file.locateError(cause) : cause;
  }
}
