import { InputError } from "@evolevel/core";
import { orUndefined } from "../or-undefined.js";
import { readText } from "./read-text.js";

const VERSION = 1;
const MOST_MEBIBYTES = 16;
const MOST_BRACKETS = 100;

/** `01.solution.json` beside `01.txt`. */
export function solutionPath(levelPath: string): string {
  return `${levelPath.replace(/\.[^./\\]*$/, "")}.solution.json`;
}

export function formatSolution(solution: string): string {
  return `${JSON.stringify({ version: VERSION, solution })}\n`;
}

/** A parsed list or table takes about fifty times the memory of its text, so brackets are counted before parsing. */
function checkBrackets(text: string): void {
  let count = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === '"') isInString = !isInString;
    else if (!isInString && (character === "[" || character === "{") && ++count > MOST_BRACKETS)
      throw new InputError(
        `It is over the limit of ${MOST_BRACKETS} tables and lists; a solution needs only one.`,
      );
  }
}

export function readSolution(path: string): string {
  const { text } = readText(path, MOST_MEBIBYTES);
  checkBrackets(text);
  const { version, solution } = orUndefined(() => JSON.parse(text)) ?? {};
  if (version === VERSION && typeof solution === "string") return solution;
  throw new InputError(`It must be JSON with "version": ${VERSION} and a "solution".`);
}
