// The versioned JSON files from which a comparison is resumed.
import { existsSync } from "node:fs";
import { InputError } from "@evolevel/core";
import { inFile } from "../../files/each-file.js";
import { readText } from "../../files/read-text.js";
import { replaceFile } from "../../files/replace-file.js";
import { orUndefined } from "../../or-undefined.js";

const VERSION = 1;
const MOST_MEBIBYTES = 32;

export function store(path: string, content: object): void {
  replaceFile(path, `${JSON.stringify({ version: VERSION, ...content })}\n`);
}

/** Undefined if there is no such file. */
export function readStored<Content>(
  path: string,
  isValid: (content: Partial<Content>) => boolean,
): Content | undefined {
  if (!existsSync(path)) return undefined;
  return inFile(path, () => {
    const { text } = readText(path, MOST_MEBIBYTES);
    const content = orUndefined(() => JSON.parse(text)) ?? {};
    if (content.version === VERSION && isValid(content)) return content as Content;
    throw new InputError(
      Number(content.version) > VERSION
        ? `It has version ${content.version}, but this evolevel reads only up to ${VERSION}.`
        : "It is damaged, or is not a file that compare wrote.",
    );
  });
}
