import type { Component, Entries, Parameter, Value, Weights } from "@evolevel/contract";
import * as z from "zod";
import { table } from "./table.js";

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

/** A single entry counts as a list of one, and a bare string as an entry with only its first field. */
function entriesSchema(fields: Parameter["fields"] = {}): z.ZodType<Entries> {
  const [first] = Object.keys(fields);
  const expand = (given: unknown): unknown[] =>
    [given].flat().map((entry) => (typeof entry === "string" ? { [first]: entry } : entry));
  return z.preprocess(expand, z.array(table(parameterSchemas({ parameters: fields })))) as z.ZodType<Entries>;
}

function valueSchema(parameter: Parameter): z.ZodType<Value> {
  const { default: fallback, choices } = parameter;
  if (typeof fallback === "number") return numberSchema(parameter);
  if (typeof fallback === "boolean") return z.boolean("true or false");
  if (Array.isArray(fallback)) return entriesSchema(parameter.fields);
  if (typeof fallback === "object") return weightsSchema(fallback as Weights);
  return choices ? z.enum(choices, `one of ${choices.join(", ")}`) : z.string("text");
}

/** Making a schema takes far longer than using it, and a config is resolved several times for each run. */
const schemas = new WeakMap<Parameter, z.ZodType>();

function schemaWithDefault(parameter: Parameter): z.ZodType {
  const schema = valueSchema(parameter);
  const isEmptyList = Array.isArray(parameter.default) && parameter.default.length === 0;
  return isEmptyList || parameter.isOptional ? schema.optional() : schema.prefault(parameter.default);
}

/** Returns a schema for each parameter of a component. The schemas fill in defaults, except for empty lists. */
export function parameterSchemas({ parameters = {} }: Pick<Component, "parameters">): z.ZodRawShape {
  return Object.fromEntries(
    Object.entries(parameters).map(([name, parameter]) => {
      const schema = schemas.get(parameter) ?? schemaWithDefault(parameter);
      schemas.set(parameter, schema);
      return [name, schema];
    }),
  );
}
