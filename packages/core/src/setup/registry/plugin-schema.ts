import { InputError } from "@evolevel/contract";
import { check, messageOf } from "@evolevel/contract/helpers";
import * as z from "zod";
import { unknownKeysOf } from "./unknown-keys.js";

const API_VERSION = 1;

const text = z.string("text");
const action = z.custom((value) => typeof value === "function", "a function");
const size = z.object(
  { width: z.int("a whole number"), height: z.int("a whole number") },
  "a width and height",
);

function named(item: z.ZodType): z.ZodType {
  return z.record(z.string(), item, "an object with an entry for each name");
}

function someNamed(item: z.ZodType): z.ZodType {
  return named(item).refine((items) => Object.keys(items as object).length > 0, "an object with an entry");
}

const parameter = z.object(
  {
    description: text,
    default: z.union(
      [z.number(), z.boolean(), text, named(z.number()), z.array(z.unknown())],
      "a number, boolean, text, weights or list",
    ),
  },
  "an object",
);
const component = z.object(
  { description: text, parameters: named(parameter).optional(), create: action },
  "an object",
);
const tileKind = z.object(
  {
    name: text,
    symbol: z.string("one character").length(1, "one character"),
    colour: z.string("a colour like #20a0ff").regex(/^#[0-9a-f]{6}$/i, "a colour like #20a0ff"),
  },
  "an object",
);
const domain = z.object(
  {
    description: text,
    legend: z.array(tileKind, "a list of tiles").min(1, "a list of tiles").max(256, "at most 256 tiles"),
    parameters: named(parameter).optional(),
    defaultSize: size,
    metrics: named(text),
    createMeter: action,
  },
  "an object",
);
const encoding = component.extend({
  domain: text,
  initialisers: someNamed(component),
  crossovers: named(component).optional(),
  mutations: someNamed(component),
  invariants: named(action).optional(),
});
const config = named(z.unknown());
const large = z.object({ tiles: z.number("a number"), config }, "an object");
const preset = z.object({ description: text, config, large: large.optional() }, "an object");
const plugin = z.object({
  name: text,
  givesWay: z.array(text, "a list of names").optional(),
  domains: named(domain).optional(),
  encodings: named(encoding).optional(),
  operators: named(named(named(component))).optional(),
  algorithms: named(component).optional(),
  selections: named(component).optional(),
  fitnessFunctions: named(component).optional(),
  presets: named(preset).optional(),
});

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
  try {
    check(plugin, candidate, [], `In the plug-in ${specifier}, `);
  } catch (error) {
    // A misspelt key leaves the right one missing, and the spelling is the cause.
    const stray = unknownKeysOf(candidate).find(({ meant }) =>
      messageOf(error).includes(`${meant} is missing`),
    );
    if (!stray) throw error;
    throw new InputError(`The plug-in ${specifier} has the unknown key "${stray.path}"; ${stray.advice}`);
  }
}
