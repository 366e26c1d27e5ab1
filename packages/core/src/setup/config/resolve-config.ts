import { type Config, type ConfigInput, InputError, type Strategy } from "@evolevel/contract";
import { check, formatSize, UnknownKey } from "@evolevel/contract/helpers";
import { checkNesting } from "../../common/nesting.js";
import { inspectParts } from "../parts/create-parts.js";
import { FITNESS } from "../parts/fitness-parts.js";
import { islandConfig } from "../parts/island-config.js";
import { createStrategy } from "../parts/strategy.js";
import type { Registry } from "../registry/registry.js";
import { blameSettings } from "./blame-settings.js";
import { configSchema, type Given, USUAL_ALGORITHM, USUAL_LEVELS, USUAL_SELECTION } from "./config-schema.js";
import { applySetting, expandPreset, isTable, type Table } from "./layers.js";
import { likenessWeight } from "./likeness-weight.js";
import { withSuggestedPlace } from "./misplaced-keys.js";
import {
  CHANCE,
  CROSSOVER_KEYS,
  checkShares,
  resolveChoice,
  resolveList,
  resolveSelection,
  SHARE,
} from "./resolve-choice.js";
import { resolveDelivery } from "./resolve-delivery.js";
import { resolveFitness } from "./resolve-fitness.js";
import { resolveGame } from "./resolve-game.js";
import { resolveSize, tilesOf } from "./resolve-size.js";
import { resolveStop } from "./resolve-stop.js";
import { resolveUserLevels } from "./resolve-user-levels.js";

type Search = Omit<Config, "fitness" | "delivery">;

/**
 * Checks a config and fills in every default.
 * @param input A config, which overrides its preset.
 * @param settings `key.path=value` texts, which override both.
 * @throws InputError for the first fault. The error has a `key` if a single key is at fault.
 */
export function resolveConfig(
  registry: Registry,
  input: ConfigInput,
  settings: readonly string[] = [],
): Config {
  checkNesting(input, "The config");
  const layer = (tiles?: number): Table =>
    settings.reduce(applySetting, expandPreset(registry, input, tiles));
  // Any layer may give the size, and a preset may depend on it.
  const layered = layer(tilesOf(layer().size));
  checkNesting(layered, "The config");
  try {
    return resolveGiven(registry, check(configSchema, layered, []));
  } catch (error) {
    throw error instanceof UnknownKey ? withSuggestedPlace(error, registry, layered) : error;
  }
}

function resolveGiven(unbound: Registry, given: Given): Config {
  const search = resolveSearch(unbound, given);
  const registry = unbound.forGame(unbound.encodings.get(search.encoding.name).domain, search.game);
  const strategy = blameSettings(search, () => createStrategy(registry, smallestIsland(search)));
  const rest = { delivery: resolveDelivery(registry, given, search, strategy), ...resolveUserLevels(given) };
  refuseIgnoredExamples(given, strategy);
  const withLikeness = (likeness?: number): Config => ({
    ...search,
    fitness: resolveFitness(registry, given.fitness, likeness, strategy.objectives),
    ...rest,
  });
  const config = withLikeness(
    rest.like && (withLikeness(0).fitness.weights?.likeness || likenessWeight(registry, withLikeness(0))),
  );
  // Only the components know which settings fit together, so they are created once as a check.
  blameSettings(config, () => inspectParts(registry, config, () => {}));
  return config;
}

/** Fills in the default name of a choice that is left out or has only settings. */
function orNamed(name: string, given: unknown = {}): unknown {
  return isTable(given) ? { name, ...given } : given;
}

function resolveSearch(registry: Registry, given: Given): Search {
  if (given.encoding === undefined)
    throw new InputError("The config must name an encoding, or a preset to build on.");
  const encoding = resolveChoice(registry.encodings, given.encoding, ["encoding"], {});
  const size = given.size ?? formatSize(registry.domainOf(encoding.name).defaultSize);
  const game = resolveGame(registry, registry.encodings.get(encoding.name).domain, given.game);
  const { algorithms, selections } = registry;
  const { initialisers, crossovers, mutations } = registry.operatorsOf(encoding.name);
  const initialiserChoices = resolveList(
    given.initialisers ?? initialisers.names[0],
    ["initialisers"],
    (entry, path) => resolveChoice(initialisers, entry, path, SHARE),
  );
  const crossover = orNamed(crossovers.names[0], given.crossover);
  return {
    version: given.version,
    ...(given.plugins && { plugins: given.plugins }),
    ...(given.seed !== undefined && { seed: given.seed }),
    population: given.population,
    size: resolveSize(size, encoding.name, registry.encodings.get(encoding.name)),
    ...(game && { game }),
    levels: given.campaign ?? (given.levels === "all" ? USUAL_LEVELS : given.levels),
    ...(given.campaign && { campaign: given.campaign }),
    runs: given.runs,
    islands: given.islands,
    hangSeconds: given.hangSeconds,
    ...(given.meter && { meter: given.meter, ...(given.meterFolder && { meterFolder: given.meterFolder }) }),
    stop: resolveStop(given.stop),
    migration: given.migration,
    encoding,
    algorithm: resolveChoice(algorithms, orNamed(USUAL_ALGORITHM, given.algorithm), ["algorithm"], {}),
    selection: resolveSelection(selections, orNamed(USUAL_SELECTION, given.selection), ["selection"], {}),
    initialisers: checkShares(initialiserChoices, ["initialisers"]),
    crossover: resolveChoice(crossovers, crossover, ["crossover"], CROSSOVER_KEYS),
    mutations: resolveList(given.mutations ?? mutations.names[0], ["mutations"], (entry, path) =>
      resolveChoice(mutations, entry, path, CHANCE),
    ),
  };
}

/** An algorithm with objectives ignores the fitness, unless the fitness is an objective. */
function refuseIgnoredExamples({ like }: Given, { objectives }: Strategy): void {
  if (
    like.length === 0 ||
    !objectives ||
    objectives.some(({ metric }) => [FITNESS, "likeness"].includes(metric))
  )
    return;
  throw new InputError(
    'like would have no effect, since neither "likeness" nor "fitness" is among the objectives; add one.',
    { key: "like" },
  );
}

function smallestIsland(search: Search): Search {
  const { islands, population, migration } = search;
  const smallest = islandConfig(search, 0);
  if (islands === 1 || smallest.population > Math.max(1, migration.migrants)) return smallest;
  throw new InputError(
    `islands is ${islands}, but a population of ${population} leaves each too few individuals to breed and migrate.`,
    { key: "islands" },
  );
}
