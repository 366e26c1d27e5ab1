import { InputError } from "@evolevel/contract";

/** Far above what a config needs, and far below what overflows the stack. */
export const DEEPEST = 100;

/** `subject` begins the sentence, as in "Line 3". */
export function tooDeep(subject: string): InputError {
  return new InputError(`${subject} is nested deeper than the limit of ${DEEPEST} tables and lists.`);
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

/** Throws if a value is nested too deeply. Call this before any code that walks the value recursively. */
export function checkNesting(value: unknown, subject: string): void {
  if (isDeeperThan(value, DEEPEST)) throw tooDeep(subject);
}
