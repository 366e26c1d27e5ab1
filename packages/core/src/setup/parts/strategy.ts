import type { BatchStrategy, Config, SequentialStrategy, Strategy } from "@evolevel/contract";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";

export function isSequential(strategy: Strategy): strategy is SequentialStrategy {
  return "choose" in strategy;
}

/** Returns the fields that only a batch strategy has, or an empty object for a sequential strategy. */
export function batchPartsOf(strategy: Strategy): Partial<BatchStrategy> {
  return isSequential(strategy) ? {} : strategy;
}

export function faultOf(strategy: Strategy): string | undefined {
  const { metrics = [], objectives = [] } = strategy;
  const { plan, slots, axes, survive } = batchPartsOf(strategy);
  const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) > 0;
  if (isSequential(strategy) && !isCount(strategy.matings)) return "matings must be a whole number above 0";
  if (!isSequential(strategy) && typeof plan !== "function") return "it must have a function plan or choose";
  if (slots !== undefined && !(isCount(slots) && survive))
    return "slots must be a whole number above 0, and needs a function survive";
  if (axes && (axes.length < 2 || axes.reduce((product, { cells }) => product * cells, 1) !== slots))
    return "axes must be two or more, with as many cells in all as there are slots";
  const stray = objectives.find(({ metric }) => !metrics.includes(metric));
  return stray && `the objective "${stray.metric}" must be among its metrics`;
}

/** Makes the strategy for an island, given that island's config. */
export function createStrategy(
  registry: Registry,
  { algorithm, encoding, population, levels, selection }: Omit<Config, "fitness" | "delivery">,
): Strategy {
  const island = { population, levels, selection, domain: registry.domainOf(encoding.name) };
  const strategy = createComponent(registry.algorithms.get(algorithm.name), algorithm, island);
  const fault = faultOf(Object(strategy));
  if (fault) throw new Error(`The algorithm "${algorithm.name}" made a faulty strategy: ${fault}.`);
  return strategy;
}
