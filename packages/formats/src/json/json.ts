// A map or a tileset as it was parsed: any field may be missing, or hold anything.
import { checkKeys, checkNodes } from "./limits.js";

export type Json = Readonly<Record<string, unknown>>;

export function isJson(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function objectsIn(value: unknown, what: string): Json[] {
  if (Array.isArray(value) && value.every(isJson)) return value;
  throw new SyntaxError(`Its ${what} must be a list of objects, as in a file that Tiled saves.`);
}

/** Quotes text from a file for a message, shortened and on one line. */
export function quote(text: unknown): string {
  return JSON.stringify(typeof text === "string" ? text.slice(0, 40) : "");
}

/** Checks the limits before parsing, because a parsed list or object takes about fifty times the memory of its text. */
export function checkBrackets(text: string, checkCount = checkNodes): void {
  let count = 0;
  let depth = 0;
  let total = 0;
  let isInString = false;
  const keys: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === "{" || character === "[") {
      checkCount(++count, ++depth);
      keys[depth] = 0;
    } else if (character === ":") checkKeys(++keys[depth], ++total);
    else if (character === "}" || character === "]") depth = Math.max(0, depth - 1);
  }
}

export function parseJson(text: string): Json {
  checkBrackets(text);
  try {
    const value: unknown = JSON.parse(text);
    return isJson(value) ? value : {};
  } catch (cause) {
    throw new SyntaxError(`It is not valid JSON: ${(cause as Error).message.replace(/\s+/g, " ")}.`);
  }
}
