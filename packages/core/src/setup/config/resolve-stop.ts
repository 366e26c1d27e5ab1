import type { StopConfig } from "@evolevel/contract";
import { check } from "@evolevel/contract/helpers";
import { isTable } from "./layers.js";
import { numberSchema } from "./parameter-schema.js";
import { table } from "./table.js";

const DEFAULT_GENERATIONS = 50;

export const stopSchema = table({
  generations: numberSchema({ min: 0, integer: true }).optional(),
  evaluations: numberSchema({ min: 1, integer: true }).optional(),
  seconds: numberSchema({ min: 0 }).optional(),
  fitness: numberSchema().optional(),
  stagnation: numberSchema({ min: 1, integer: true }).optional(),
});

/** `inf` lifts a preset's limit. With every limit lifted, a run goes on until it is interrupted. */
export function resolveStop(input: unknown = { generations: DEFAULT_GENERATIONS }): StopConfig {
  const limits = isTable(input)
    ? Object.fromEntries(Object.entries(input).filter(([, limit]) => limit !== Number.POSITIVE_INFINITY))
    : input;
  const stop = check(stopSchema, limits, ["stop"]);
  return Object.keys(stop).length > 0 ? stop : { generations: Number.POSITIVE_INFINITY };
}
