import { InputError } from "@evolevel/core";
import { readText } from "./read-text.js";

const VERSION = 1;
const MOST_MEBIBYTES = 16;

/** `01.solution.json` beside `01.txt`. */
export function solutionPath(levelPath: string): string {
  return `${levelPath.replace(/\.[^./\\]*$/, "")}.solution.json`;
}

export function formatSolution(solution: string): string {
  return `${JSON.stringify({ version: VERSION, solution })}\n`;
}

export function readSolution(path: string): string {
  const { text } = readText(path, MOST_MEBIBYTES);
  try {
    const { version, solution } = JSON.parse(text);
    if (version === VERSION && typeof solution === "string") return solution;
  } catch {
    // The error below is clearer than the parser's.
  }
  throw new InputError(`It must be JSON with "version": ${VERSION} and a "solution".`);
}
