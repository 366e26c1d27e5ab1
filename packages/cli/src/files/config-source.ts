import { dirname } from "node:path";
import {
  type ConfigInput,
  InputError,
  type Registry,
  registryForConfig,
  resolveConfig,
} from "@evolevel/core";
import { openRegistry } from "../open-registry.js";
import { type ConfigFile, openConfigFile } from "./config-file.js";
import { isFile } from "./path-kind.js";
import { anchorPlugins } from "./plugin-paths.js";

export interface ConfigSource {
  readonly file?: ConfigFile;
  readonly input: ConfigInput;
  /** The plug-ins that the config and the command line name. */
  readonly plugins: readonly string[];
  /** Bound to the config's game, so that it reads the config's levels. */
  readonly registry: Registry;
}

/** The plug-ins and the unchecked game settings with which levels are read. */
export interface LevelContext {
  readonly registry: Registry;
  readonly game?: unknown;
}

export function isConfigFile(source: string): boolean {
  return /[/\\]|\.(toml|json)$/i.test(source) || isFile(source);
}

/** Whether the config alone, without the flags, gives this error. Only then should the message name its file. */
export function hasFault(registry: Registry, input: ConfigInput, { message }: InputError): boolean {
  try {
    resolveConfig(registry, input);
    return false;
  } catch (error) {
    return (error as Error).message === message;
  }
}

export async function openConfigSource(
  source: string,
  morePlugins: readonly string[] = [],
  settings: readonly string[] = [],
): Promise<ConfigSource> {
  const file = isConfigFile(source) ? openConfigFile(source) : undefined;
  const input: ConfigInput = file?.config ?? { preset: source };
  const plugins = [
    ...new Set([...anchorPlugins(input.plugins, dirname(source)), ...anchorPlugins(morePlugins)]),
  ];
  const registry = await openRegistry(plugins);
  try {
    return { file, input, plugins, registry: registryForConfig(registry, input, settings) };
  } catch (cause) {
    throw file && cause instanceof InputError && hasFault(registry, input, cause)
      ? file.locateError(cause)
      : cause;
  }
}

/** Loads the game that `--config` names. The fitness is not checked, since it may need a `--meter` that is not given. */
export async function openGameOf(source: string, plugins?: readonly string[]): Promise<LevelContext> {
  const { input, registry } = await openConfigSource(source, plugins);
  // Without this check, a misspelt preset would be taken for a preset with no game settings.
  if (input.preset !== undefined) registry.presets.get(input.preset);
  return { registry, game: input.game };
}
