import type { Change, Config, Cross, Initialise, Level, Selector, Strategy } from "@evolevel/contract";
import type { Registry } from "../registry/registry.js";
import { createComponent } from "./create-component.js";
import { encodeLevel } from "./encode-level.js";
import { islandConfig } from "./island-config.js";
import { release } from "./judge.js";
import { createScoring, type Scoring } from "./scoring.js";
import { createSelector } from "./selector.js";
import { batchPartsOf, createStrategy } from "./strategy.js";
import { readUserLevel } from "./user-levels.js";

/** Every component that a config names, made for one thread. */
export interface Parts {
  /** Bound to the config's game. */
  readonly registry: Registry;
  readonly config: Config;
  readonly selector: Selector;
  /** The first island's. Those of the others declare the same metrics. */
  readonly strategy: Strategy;
  strategyOf(island: number): Strategy;
  readonly scoring: Scoring;
  /** In the order of the config. */
  readonly initialisers: readonly Initialise[];
  readonly cross: Cross;
  readonly mutations: readonly Change[];
  /** The user's levels for the first population. */
  readonly starts: readonly { readonly level: Level; readonly genome: Uint8Array }[];
}

/** The metrics along which a strategy's map lies, if it has one. */
export function axesOf(strategy: Strategy): string[] | undefined {
  return batchPartsOf(strategy).axes?.map(({ metric }) => metric);
}

function createOperators(
  registry: Registry,
  config: Config,
  { shape, codec }: Scoring,
): Pick<Parts, "initialisers" | "cross" | "mutations" | "starts"> {
  const { initialisers, crossovers, mutations } = registry.operatorsOf(config.encoding.name);
  return {
    initialisers: config.initialisers.map((one) => createComponent(initialisers.get(one.name), one, shape)),
    cross: createComponent(crossovers.get(config.crossover.name), config.crossover, shape),
    mutations: config.mutations.map((one) => createComponent(mutations.get(one.name), one, shape)),
    starts: (config.start ?? []).map((text, place) => {
      const level = readUserLevel(registry, config, text, `start.${place}`);
      return { level, genome: encodeLevel(registry, config, codec, level, `start.${place}`) };
    }),
  };
}

/**
 * Release their `scoring` after use.
 * @throws InputError if a component refuses its settings, or a user's level does not fit.
 */
export function createParts(given: Registry, config: Config): Parts {
  const registry = given.forGame(given.encodings.get(config.encoding.name).domain, config.game);
  const selector = createSelector(registry, config.selection);
  const strategies: Strategy[] = [];
  const strategyOf = (island: number): Strategy =>
    (strategies[island] ??= createStrategy(registry, islandConfig(config, island)));
  const strategy = strategyOf(0);
  const { metrics = [], constraint } = strategy;
  const also = constraint ? [constraint, ...metrics] : metrics;
  const scoring = createScoring(registry, config, also, axesOf(strategy));
  try {
    const operators = createOperators(registry, config, scoring);
    return { registry, config, selector, strategy, strategyOf, scoring, ...operators };
  } catch (error) {
    void release(scoring);
    throw error;
  }
}

/** Makes a config's parts only to look at them. */
export function inspectParts<Result>(
  registry: Registry,
  config: Config,
  look: (parts: Parts) => Result,
): Result {
  const parts = createParts(registry, config);
  try {
    return look(parts);
  } finally {
    void release(parts.scoring);
  }
}
