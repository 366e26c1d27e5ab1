import { z } from "zod";
import { table } from "../../common/validate.js";
import type { Component, Parameter, Value, Weights } from "../../contract/parameters.js";

type Bounds = Pick<Parameter, "min" | "max" | "integer">;

export function numberSchema({ min, max, integer }: Bounds = {}): z.ZodNumber {
  let expected = integer ? "a whole number" : "a number";
  if (min !== undefined && max !== undefined) expected += ` from ${min} to ${max}`;
  else if (min !== undefined) expected += ` of at least ${min}`;
  else if (max !== undefined) expected += ` of at most ${max}`;
  const schema = z
    .number(expected)
    .min(min ?? -Number.MAX_VALUE, expected)
    .max(max ?? Number.MAX_VALUE, expected);
  return integer ? schema.int(expected) : schema;
}

function weightsSchema(defaults: Weights): z.ZodType<Weights> {
  const weights = Object.entries(defaults).map(([name, weight]) => [
    name,
    numberSchema({ min: 0 }).default(weight),
  ]);
  return table<Record<string, z.ZodType<number>>>(Object.fromEntries(weights)).refine(
    (given) => Object.values(given).some((weight) => weight > 0),
    "a table with a weight above 0",
  );
}

function valueSchema(parameter: Parameter): z.ZodType<Value> {
  const { default: fallback, choices } = parameter;
  if (typeof fallback === "number") return numberSchema(parameter);
  if (typeof fallback === "boolean") return z.boolean("true or false");
  if (typeof fallback === "object") return weightsSchema(fallback);
  return choices ? z.enum(choices, `one of ${choices.join(", ")}`) : z.string("text");
}

/** A schema for each parameter of a component, which fills in its default. */
export function parameterSchemas({ parameters = {} }: Pick<Component, "parameters">): z.ZodRawShape {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, parameter]) => [
      name,
      valueSchema(parameter).prefault(parameter.default),
    ]),
  );
}
