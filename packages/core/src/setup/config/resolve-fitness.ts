import { type FitnessConfig, InputError, type Objective, type Range } from "@evolevel/contract";
import { check } from "@evolevel/contract/helpers";
import * as z from "zod";
import { FITNESS } from "../parts/fitness-parts.js";
import type { Registry } from "../registry/registry.js";
import { isTable, merge } from "./layers.js";
import { numberSchema } from "./parameter-schema.js";
import { resolveChoice } from "./resolve-choice.js";
import { table } from "./table.js";

function rangeSchema(more: z.ZodRawShape): z.ZodType {
  return table({ min: numberSchema().optional(), max: numberSchema().optional(), ...more })
    .refine(({ min, max }: Range) => min !== undefined || max !== undefined, "a table with a min or a max")
    .refine(({ min, max }: Range) => !(Number(min) > Number(max)), "a range whose min is not above its max");
}

function byMetric(entry: z.ZodType): z.ZodType {
  return z.record(z.string(), entry, "a table with an entry for each metric").optional();
}

export const TERMS = {
  weights: byMetric(numberSchema()),
  targets: byMetric(rangeSchema({ weight: numberSchema({ min: 0 }).default(1) })),
  penalties: byMetric(rangeSchema({ amount: numberSchema({ min: 0 }) })),
  gates: byMetric(rangeSchema({})),
};

/**
 * Checks the form of the terms. `createFitnessParts` checks that their metrics exist.
 * @param likeness The default weight of `likeness`, if the config has examples.
 * @param objectives The algorithm's objectives. The first is the default fitness.
 */
export function resolveFitness(
  registry: Registry,
  input: unknown,
  likeness?: number,
  objectives: readonly Objective[] = [],
): FitnessConfig {
  const [first] = objectives.some(({ metric }) => metric === FITNESS) ? [] : objectives;
  const fallback = first ? { weights: { [first.metric]: first.goal === "max" ? 1 : -1 } } : {};
  const given = merge(likeness === undefined ? {} : { weights: { likeness } }, input ?? fallback);
  if (isTable(given) && "name" in given) {
    return resolveChoice(registry.fitnessFunctions, given, ["fitness"], TERMS) as FitnessConfig;
  }
  const fitness = check(table({ name: z.string().optional(), ...TERMS }), given, ["fitness"]);
  if (Object.values(fitness).some((terms) => Object.keys(terms ?? {}).length > 0))
    return fitness as FitnessConfig;
  throw new InputError(
    "fitness is empty, but must have weights, targets, penalties or the name of a function.",
    { key: "fitness" },
  );
}
