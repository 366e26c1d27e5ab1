// The settings with which a part is tried: those of presets, its defaults, and others drawn at random.

import { type Choice, type Component, InputError, type Parameter, type Value } from "@evolevel/contract";
import fc from "fast-check";
import { asChoice, expandPreset, isTable, type Table } from "../setup/config/layers.js";
import type { Registry } from "../setup/registry/registry.js";

/** A setting may control how long a part works, so no setting is drawn far above its default. */
const LARGEST_FACTOR = 3;

/** Returns the values to draw for a setting. An unbounded number keeps its default, since others may not be valid. */
function valuesOf({
  default: usual,
  min,
  max,
  integer,
  choices,
}: Parameter): fc.Arbitrary<Value> | undefined {
  if (typeof usual === "boolean") return fc.boolean();
  if (Array.isArray(usual)) return undefined;
  if (typeof usual === "object")
    return fc.constant(Object.fromEntries(Object.keys(usual).map((name) => [name, 1])));
  if (choices) return fc.constantFrom(...choices);
  if (typeof usual !== "number" || min === undefined || max === undefined) return undefined;
  const top = max <= 1 ? max : Math.min(max, Math.max(LARGEST_FACTOR * usual, min + 1));
  const tenths = fc
    .integer({ min: 0, max: 10 })
    .map((tenth) => Math.min(top, min + ((top - min) * tenth) / 10));
  return integer ? fc.integer({ min: Math.ceil(min), max: Math.floor(top) }) : tenths;
}

/** Like `valuesOf`, but adds the ends of a number's range, and some values for a number without a range. */
export function extremeValuesOf(parameter: Parameter): fc.Arbitrary<Value> | undefined {
  const { default: usual, min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY } = parameter;
  if (typeof usual !== "number") return valuesOf(parameter);
  const others = [min, max, 0, 1, 10, 100, usual - 1, usual + 1, LARGEST_FACTOR * usual];
  const extreme = fc.constantFrom(
    usual,
    ...others.filter((one) => Number.isFinite(one) && one >= min && one <= max),
  );
  return fc.oneof(extreme, valuesOf(parameter) ?? extreme);
}

/** Each setting is as in `base`, or drawn from its range. Optional settings are rarely used, so they are not drawn. */
export function choicesOf(
  base: Choice,
  { parameters = {} }: Component,
  draw = valuesOf,
): fc.Arbitrary<Choice> {
  const settings = Object.entries(parameters)
    .filter(([, { isOptional }]) => !isOptional)
    .map(([key, parameter]) => [key, draw(parameter)])
    .filter(([, values]) => values);
  return fc
    .record(Object.fromEntries(settings), { requiredKeys: [] })
    .map((drawn) => ({ ...base, ...drawn }));
}

export function describeChoice({ name, ...settings }: Choice): string {
  const given = Object.entries(settings).map(([key, value]) => `${key} = ${JSON.stringify(value)}`);
  return given.length > 0 ? `${name} (${given.join(", ")})` : name;
}

/** Returns an empty list if `work` throws an InputError. The preset's own check reports such errors. */
export function unlessRefused<Result>(work: () => Result[]): Result[] {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The presets that name a part under a key, each with the settings that it gives the part. */
export function usesOf(
  registry: Registry,
  key: "algorithm" | "selection" | "fitness",
  name: string,
  { parameters = {} }: Component,
): { readonly choice: Choice; readonly config: Table }[] {
  return registry.presets.names.flatMap((preset) =>
    unlessRefused(() => {
      const config = expandPreset(registry, { preset });
      const given = asChoice(config[key]);
      if (!isTable(given) || given.name !== name) return [];
      const settings = Object.entries(given).filter(([setting]) => Object.hasOwn(parameters, setting));
      return [{ choice: { name, ...Object.fromEntries(settings) }, config }];
    }),
  );
}

/** Returns the encoding that a preset names, if the registry has that encoding. */
export function encodingOf(registry: Registry, config: Table): Choice | undefined {
  const choice = asChoice(config.encoding);
  return isTable(choice) && registry.encodings.names.includes(String(choice.name))
    ? (choice as Choice)
    : undefined;
}
