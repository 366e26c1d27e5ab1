import { type ConfigInput, InputError, parseConfig } from "@evolevel/core";
import { inFile } from "./each-file.js";
import { readText } from "./read-text.js";

const MOST_MEBIBYTES = 1;

export function readConfigFile(path: string): ConfigInput {
  return inFile(path, () => {
    const { text, isLegacy } = readText(path, MOST_MEBIBYTES);
    const config = parseConfig(text);
    // Comments may be in any code page. A value may not, since a guess could name the wrong file.
    const [doubtful] = (isLegacy && /"[^"]*\P{ASCII}[^"]*"/u.exec(JSON.stringify(config))) || [];
    if (doubtful)
      throw new InputError(
        `The value ${doubtful} is in a legacy code page that cannot be told; save the file as UTF-8.`,
      );
    return config;
  });
}
