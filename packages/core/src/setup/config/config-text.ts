import { parse, stringify, TomlError } from "smol-toml";
import { InputError, messageOf } from "../../common/input-error.js";
import type { Config, ConfigInput } from "../../contract/config.js";
import { USUAL_LEVELS } from "./config-schema.js";

/**
 * Reads TOML, or JSON if the text opens with a brace. `resolveConfig` checks what it holds.
 * @throws InputError for bad syntax.
 */
export function parseConfig(text: string): ConfigInput {
  const isJson = text.trimStart().startsWith("{");
  try {
    return isJson ? JSON.parse(text) : parse(text);
  } catch (cause) {
    if (!(cause instanceof TomlError)) {
      throw new InputError(`It is not valid JSON: ${messageOf(cause).replace(/\s+/g, " ")}.`, { cause });
    }
    const reason = cause.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw new InputError(`Line ${cause.line}, column ${cause.column} is not valid TOML: ${reason}.`, {
      cause,
    });
  }
}

/** Writes a config as TOML. */
export function formatConfig(config: Config): string {
  // With one key in the file, whoever sets `levels` to a number gets that many.
  const { all, ...delivery } = config.delivery ?? {};
  const shown = all && config.levels === USUAL_LEVELS ? { ...config, levels: "all", delivery } : config;
  return `${stringify(shown).trimEnd()}\n`;
}
