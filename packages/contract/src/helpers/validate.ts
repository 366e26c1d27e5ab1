import type * as z from "zod";
import { InputError } from "../input-error.js";
import { suggest } from "./suggest.js";

export type Path = readonly PropertyKey[];

const LONGEST_QUOTE = 40;

/** The error for an unknown config key. Its fields let the caller suggest where the key belongs. */
export class UnknownKey extends InputError {
  /** The message without its advice. */
  readonly fault: string;
  /** The last part of the key. */
  readonly stray: string;
  /** The keys that are allowed in the same table. */
  readonly siblings: readonly string[];

  constructor(where: Path, stray: string, siblings: readonly string[]) {
    const key = [...where, stray].join(".");
    const fault = `There is no config key ${quote(key)}`;
    super(`${fault}; ${suggest(stray, siblings)}`, { key });
    this.fault = fault;
    this.stray = stray;
    this.siblings = siblings;
  }
}

/**
 * Parses a value, or throws its first fault as one sentence. Each schema's error message must say what
 * would be right, as in "a whole number".
 */
export function check<Output>(schema: z.ZodType<Output>, value: unknown, path: Path, lead = ""): Output {
  const result = schema.safeParse(value, { reportInput: true, jitless: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also leaves the right one missing, and the spelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  throw errorOf(issue, path, lead);
}

/** Turns a zod issue into an error. Pass `lead` to begin the message if the value is not from the config. */
export function errorOf(issue: z.core.$ZodIssue, path: Path, lead = ""): InputError {
  const where = [...path, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    const error = new UnknownKey(where, issue.keys[0], JSON.parse(issue.message));
    return lead ? new InputError(lead + error.message) : error;
  }
  const found = issue.input === undefined ? "is missing" : `is ${quote(issue.input)}`;
  const key = where.join(".");
  return new InputError(
    `${lead}${key || "The config"} ${found}, but must be ${issue.message}.`,
    lead ? {} : { key },
  );
}

/** Returns options for `z.strictObject` that put the allowed keys in the message, since zod passes on nothing else. */
export function onlyKeysOf(shape: object, expected = "a table"): { error(issue: { code?: string }): string } {
  return {
    error: ({ code }) => (code === "unrecognized_keys" ? JSON.stringify(Object.keys(shape)) : expected),
  };
}

export function quote(value: unknown): string {
  const text = typeof value === "object" || typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}
