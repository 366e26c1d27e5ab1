// The contract as a schema, for plug-ins that no compiler has checked. Each message says what would be right.
import type * as Contract from "@evolevel/contract";
import { onlyKeysOf } from "@evolevel/contract/helpers";
import * as z from "zod";

/** The message that marks an issue as harmless. Such a part's keys are checked, but its presence and type are not. */
export const TOLERATED = "tolerated";

const any = z.unknown().optional();
const text = z.string("text");
const whole = z.int("a whole number");
const action = z.custom((value) => typeof value === "function", "a function");

/** The type makes the compiler ask for every key of the contract. */
function part<Part>(shape: Record<keyof Part, z.ZodType>, expected = "an object"): z.ZodType {
  return z.strictObject(shape, onlyKeysOf(shape, expected));
}

/** An optional part with these keys, which may hold anything. */
function keys<Part>(shape: Record<keyof Part, z.ZodType>): z.ZodType {
  return part(shape, TOLERATED).optional();
}

function named(item: z.ZodType, expected = "an object with an entry for each name"): z.ZodType {
  return z.record(z.string(), item, expected);
}

function someNamed(item: z.ZodType): z.ZodType {
  return named(item).refine((items) => Object.keys(items as object).length > 0, "an object with an entry");
}

const size = keys<Contract.Size>({ width: any, height: any });
const limits = { min: any, max: any, integer: any, choices: any, isOptional: any };
const field = keys<Contract.Parameter>({ description: any, default: any, ...limits, fields: any });
const parameter = part<Contract.Parameter>({
  description: text,
  default: z.union(
    [z.number(), z.boolean(), text, named(z.number()), z.array(z.unknown())],
    "a number, boolean, text, weights or list",
  ),
  ...limits,
  fields: named(field, TOLERATED).optional(),
});
const parameters = named(parameter).optional();
const COMPONENT = { description: text, parameters, create: action };
const component = part<Contract.Mutation>(COMPONENT);
const components = named(component).optional();

const tileKind = part<Contract.TileKind>({
  name: text,
  symbol: z.string("one character").length(1, "one character"),
  colour: z.string("a colour like #20a0ff").regex(/^#[0-9a-f]{6}$/i, "a colour like #20a0ff"),
  standIn: any,
  isUnique: any,
});

const format = keys<Contract.Format>({
  fit: any,
  read: any,
  legendNames: any,
  holds: any,
  write: any,
  writeMap: any,
  holdsGame: any,
  lineEnd: any,
  split: any,
  join: any,
  extensions: any,
});

const domain = part<Contract.Domain>({
  description: text,
  parameters,
  checkGame: any,
  forGame: any,
  hasBackground: any,
  legend: z.array(tileKind, "a list of tiles").min(1, "a list of tiles").max(256, "at most 256 tiles"),
  defaultSize: part<Contract.Size>({ width: whole, height: whole }, "a width and height"),
  metrics: named(text),
  createMeter: action,
  createSeamRepair: any,
  likenessWeight: any,
  expressiveRange: any,
  infeasibility: any,
  mustBeBeaten: any,
  mayBeUnknown: any,
  referee: keys<Contract.Referee>({ solve: any, replay: any, guessOf: any, playtest: any, fairLimits: any }),
  rules: part<Contract.Rules>({ start: action, step: action }, TOLERATED).optional(),
  art: keys<Contract.Art>({
    sprites: any,
    palette: any,
    hero: any,
    marks: any,
    hasKey: any,
    margin: any,
    paint: any,
    paintPlain: any,
    trace: any,
    blockedAt: any,
    rules: any,
    player: any,
    forGame: any,
    script: any,
  }),
  invariants: any,
  formats: named(format, TOLERATED).optional(),
  tiled: keys<Contract.TiledRules>({
    tiles: named(
      keys<Contract.TileRole>({ properties: any, object: any, on: any, tail: any }),
      TOLERATED,
    ).optional(),
    properties: any,
    checkSize: any,
    toMap: any,
    fromMap: any,
  }),
});

const encoding = part<Contract.Encoding>({
  ...COMPONENT,
  initialisers: someNamed(component),
  crossovers: components,
  mutations: someNamed(component),
  domain: text,
  sizes: keys<NonNullable<Contract.Encoding["sizes"]>>({ min: size, max: size }),
  tiles: any,
  metrics: any,
  invariants: named(action).optional(),
});

const fileFormat = part<Contract.FileFormat>({
  description: text,
  domain: text.optional(),
  extensions: z
    .array(z.string("text").regex(/^\.[a-z\d]+$/, 'an extension like ".txt"'), "a list")
    .optional(),
  create: action,
});

// An unknown key in a preset's config is an error once the preset is used.
const config = named(z.unknown());
const large = part<NonNullable<Contract.Preset["large"]>>({ tiles: z.number("a number"), config });

export const pluginSchema = part<Contract.Plugin>({
  name: text,
  version: any,
  apiVersion: any,
  givesWay: z.array(text, "a list of names").optional(),
  domains: named(domain).optional(),
  encodings: named(encoding).optional(),
  operators: named(
    part<Contract.Operators>({ initialisers: components, crossovers: components, mutations: components }),
  ).optional(),
  formats: named(fileFormat).optional(),
  algorithms: components,
  selections: named(part<Contract.Selection>({ ...COMPONENT, combines: any })).optional(),
  fitnessFunctions: components,
  presets: named(part<Contract.Preset>({ description: text, config, large: large.optional() })).optional(),
});
