import { type ConfigInput, InputError, lineOfKey, parseConfig } from "@evolevel/core";
import { inFile } from "./each-file.js";
import { readText } from "./read-text.js";

const MOST_MEBIBYTES = 1;

/** These keys name files, which are loaded before the rest of the config can be checked. */
const PATH_KEYS = ["plugins", "like", "start"] as const;

export interface ConfigFile {
  readonly config: ConfigInput;
  /** Prefixes an error about the config with the file's name and the line of the key at fault. */
  locateError(cause: InputError): InputError;
}

export function openConfigFile(path: string): ConfigFile {
  const { text, isLegacy } = inFile(path, () => readText(path, MOST_MEBIBYTES));
  const config = inFile(path, () => parseConfig(text));
  function locateError(cause: InputError): InputError {
    const line = cause.key && lineOfKey(text, cause.key);
    return new InputError(`${path}: ${line ? `Line ${line}: ` : ""}${cause.message}`, { cause });
  }

  // Comments may be in any code page. Values may not, since a wrongly decoded path could name the wrong file.
  const [ambiguous] = (isLegacy && /"[^"]*\P{ASCII}[^"]*"/u.exec(JSON.stringify(config))) || [];
  if (ambiguous)
    throw locateError(
      new InputError(
        `The value ${ambiguous} is in a legacy code page that cannot be told; save the file as UTF-8.`,
      ),
    );
  const key = PATH_KEYS.find((one) => [config[one] ?? []].flat().some((entry) => typeof entry !== "string"));
  if (key)
    throw locateError(new InputError(`${key} must be a list of texts in quotes, as in ["./file"].`, { key }));
  return { config, locateError };
}

export function readConfigFile(path: string): ConfigInput {
  return openConfigFile(path).config;
}
