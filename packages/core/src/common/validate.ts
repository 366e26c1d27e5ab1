import * as z from "zod";
import { InputError } from "./input-error.js";
import { suggest } from "./suggest.js";

export type Path = readonly PropertyKey[];

const LONGEST_QUOTE = 40;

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
  const where = [...path, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    throw new InputError(
      `${lead}There is no config key ${quote([...where, issue.keys[0]].join("."))}; ${issue.message}`,
    );
  }
  const found = issue.input === undefined ? "is missing" : `is ${quote(issue.input)}`;
  throw new InputError(`${lead}${where.join(".") || "The config"} ${found}, but must be ${issue.message}.`);
}

/** An object that may hold only the given keys. */
export function table<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys" ? suggest(issue.keys[0], Object.keys(shape)) : "a table",
  });
}

function quote(value: unknown): string {
  const text = typeof value === "object" || typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}
