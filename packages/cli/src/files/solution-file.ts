import { dirname, join } from "node:path";
import { InputError } from "@evolevel/core";
import { checkBrackets } from "@evolevel/formats";
import { orUndefined } from "../or-undefined.js";
import { splitAddress, stemOf } from "./collections.js";
import { readText } from "./read-text.js";

const VERSION = 1;
const MOST_MEBIBYTES = 16;
const MOST_BRACKETS = 100;

/** `01.solution.json` beside `01.txt`. */
export function solutionPath(levelPath: string): string {
  return join(dirname(splitAddress(levelPath).path), `${stemOf(levelPath)}.solution.json`);
}

export function formatSolution(solution: string): string {
  return `${JSON.stringify({ version: VERSION, solution })}\n`;
}

export function readSolution(path: string): string {
  const { text } = readText(path, MOST_MEBIBYTES);
  checkBrackets(text, (count) => {
    if (count <= MOST_BRACKETS) return;
    throw new InputError(
      `It is over the limit of ${MOST_BRACKETS} tables and lists; a solution needs only one.`,
    );
  });
  const { version, solution } = orUndefined(() => JSON.parse(text)) ?? {};
  if (version === VERSION && typeof solution === "string") return solution;
  throw new InputError(`It must be JSON with "version": ${VERSION} and a "solution".`);
}
