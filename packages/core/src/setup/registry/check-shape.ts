import { InputError } from "@evolevel/contract";
import { errorOf } from "@evolevel/contract/helpers";
import type * as z from "zod";
import { pluginSchema, TOLERATED } from "./plugin-schema.js";
import { type StrayKey, strayKey } from "./unknown-keys.js";

const API_VERSION = 1;

function issuesOf(candidate: unknown): readonly z.core.$ZodIssue[] {
  return pluginSchema.safeParse(candidate, { reportInput: true, jitless: true }).error?.issues ?? [];
}

/** The keys of a plug-in, at any depth, that the contract lacks. The plug-in need not be valid. */
export function unknownKeysOf(candidate: unknown): StrayKey[] {
  return issuesOf(candidate).flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => strayKey(issue.path, key, JSON.parse(issue.message), Object(issue.input)))
      : [],
  );
}

/** Refuses what is not a plug-in, or is one for another version of the contract. */
export function checkPluginShape(candidate: unknown, specifier: string): void {
  if (typeof candidate !== "object" || candidate === null || !("apiVersion" in candidate)) {
    throw new InputError(
      `${specifier} is not a plug-in: its default export must be an object with a name and apiVersion ${API_VERSION}.`,
    );
  }
  if (candidate.apiVersion !== API_VERSION) {
    throw new InputError(
      `The plug-in ${specifier} was written for API version ${JSON.stringify(candidate.apiVersion)}, but this evolevel has version ${API_VERSION}.`,
    );
  }
  const fault = issuesOf(candidate).find(
    ({ code, message }) => code !== "unrecognized_keys" && message !== TOLERATED,
  );
  if (!fault) return;
  // A misspelt key leaves the right one missing, and the spelling is the cause.
  const stray = unknownKeysOf(candidate).find(({ meant }) => meant === fault.path.join("."));
  if (!stray) throw errorOf(fault, [], `In the plug-in ${specifier}, `);
  throw new InputError(`The plug-in ${specifier} has the unknown key "${stray.path}"; ${stray.advice}`);
}
