import type { Change, Config, Cross, Initialise, Level, Selector, Strategy } from "@evolevel/contract";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";
import { encodeLevel } from "./encode-level.js";
import { createEvaluatorParts, type EvaluatorParts } from "./evaluator-parts.js";
import { release } from "./fitness-parts.js";
import { islandConfig } from "./island-config.js";
import { createSelector } from "./selector.js";
import { batchPartsOf, createStrategy } from "./strategy.js";
import type { UserLevels } from "./user-levels.js";

/** Every component that a config names, made for one thread. */
export interface Parts {
  /** Bound to the config's game. */
  readonly registry: Registry;
  readonly config: Config;
  readonly userLevels: UserLevels;
  readonly selector: Selector;
  /** The first island's strategy. The other islands' strategies declare the same metrics. */
  readonly strategy: Strategy;
  strategyOf(island: number): Strategy;
  readonly evaluatorParts: EvaluatorParts;
  /** In the order of the config. */
  readonly initialisers: readonly Initialise[];
  readonly cross: Cross;
  readonly mutations: readonly Change[];
  /** The user's levels for the first population. */
  readonly starts: readonly { readonly level: Level; readonly genome: Uint8Array }[];
}

/** Returns the metrics that are the axes of a strategy's archive, if the strategy has an archive. */
export function axesOf(strategy: Strategy): string[] | undefined {
  return batchPartsOf(strategy).axes?.map(({ metric }) => metric);
}

function createOperators(
  registry: Registry,
  config: Config,
  { start = [] }: UserLevels,
  { shape, codec }: EvaluatorParts,
): Pick<Parts, "initialisers" | "cross" | "mutations" | "starts"> {
  const { initialisers, crossovers, mutations } = registry.operatorsOf(config.encoding.name);
  return {
    initialisers: config.initialisers.map((one) => createComponent(initialisers.get(one.name), one, shape)),
    cross: createComponent(crossovers.get(config.crossover.name), config.crossover, shape),
    mutations: config.mutations.map((one) => createComponent(mutations.get(one.name), one, shape)),
    starts: start.map((level, place) => ({
      level,
      genome: encodeLevel(registry, config, codec, level, `start.${place}`),
    })),
  };
}

/** Makes the parts of a config whose levels have been read. */
export function assembleParts(given: Registry, config: Config, userLevels: UserLevels): Parts {
  const registry = given.forGame(given.encodings.get(config.encoding.name).domain, config.game);
  const selector = createSelector(registry, config.selection);
  const strategies: Strategy[] = [];
  const strategyOf = (island: number): Strategy =>
    (strategies[island] ??= createStrategy(registry, islandConfig(config, island)));
  const strategy = strategyOf(0);
  const { metrics = [], constraint } = strategy;
  const also = constraint ? [constraint, ...metrics] : metrics;
  const evaluatorParts = createEvaluatorParts(registry, config, userLevels, also, axesOf(strategy));
  try {
    const operators = createOperators(registry, config, userLevels, evaluatorParts);
    return { registry, config, userLevels, selector, strategy, strategyOf, evaluatorParts, ...operators };
  } catch (error) {
    void release(evaluatorParts);
    throw error;
  }
}
