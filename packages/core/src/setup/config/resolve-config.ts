import { z } from "zod";
import { InputError } from "../../common/input-error.js";
import { check, table } from "../../common/validate.js";
import { CONFIG_VERSION, type Config, type ConfigInput } from "../../contract/config.js";
import { Breeder } from "../../search/breeder.js";
import { islandConfig } from "../parts/island-config.js";
import type { Registry } from "../registry/registry.js";
import { applySetting, expandPreset, isTable, type Table } from "./layers.js";
import { numberSchema } from "./parameter-schema.js";
import {
  CHANCE,
  checkShares,
  resolveChoice,
  resolveList,
  resolveSelection,
  SHARE,
} from "./resolve-choice.js";
import { resolveFitness } from "./resolve-fitness.js";
import { formatSize, resolveSize } from "./resolve-size.js";
import { resolveStop } from "./resolve-stop.js";

/** Slots are numbered with 32-bit integers. */
const LARGEST_POPULATION = 2 ** 31 - 1;

/** With their line ends escaped, examples must still fit in a config file. */
const MOST_EXAMPLE_CHARACTERS = 500_000;

/** Checked on its own below, once the names that it depends on are known. */
const later = z.unknown().optional();

const outline = table({
  version: z
    .literal(CONFIG_VERSION, `${CONFIG_VERSION}, the newest that this evolevel reads`)
    .default(CONFIG_VERSION),
  preset: z.never("given in a file or as the name to run").optional(),
  plugins: z.array(z.string("a package name or a path"), "a list").optional(),
  seed: numberSchema({ min: 0, max: Number.MAX_SAFE_INTEGER, integer: true }).optional(),
  population: numberSchema({ min: 2, max: LARGEST_POPULATION, integer: true }).default(480),
  size: later,
  levels: numberSchema({ min: 1, integer: true }).default(10),
  runs: numberSchema({ min: 1, max: 1_000_000, integer: true }).default(1),
  islands: numberSchema({ min: 1, max: 4096, integer: true }).default(1),
  hangSeconds: numberSchema({ min: 0.1 }).default(30),
  stop: later,
  migration: table({
    every: numberSchema({ min: 1, integer: true }).default(10),
    migrants: numberSchema({ min: 0, integer: true }).default(2),
    topology: z.enum(["ring", "random"], "ring or random").default("ring"),
  }).prefault({}),
  encoding: later,
  algorithm: later,
  selection: later,
  initialisers: later,
  crossover: later,
  mutations: later,
  fitness: later,
  delivery: table({
    distance: numberSchema({ min: 0, max: 1 }).default(0.1),
    among: numberSchema({ min: 0, max: 1 }).default(0.5),
    beaten: z.boolean("true or false").default(false),
  }).prefault({}),
  like: z
    .array(z.string("a level as text"), "a list")
    .refine(
      (texts) => texts.join("").length <= MOST_EXAMPLE_CHARACTERS,
      `at most ${MOST_EXAMPLE_CHARACTERS} characters in all`,
    )
    .default([]),
});

const CROSSOVER_KEYS = { ...CHANCE, children: numberSchema({ min: 1, max: 2, integer: true }).default(2) };

/**
 * Lays a config over its preset and `key.path=value` settings over that, checks the result and fills in
 * every default. Throws an InputError for the first fault.
 */
export function resolveConfig(
  registry: Registry,
  input: ConfigInput,
  settings: readonly string[] = [],
): Config {
  const config = fillIn(registry, settings.reduce(applySetting, expandPreset(registry, input)));
  const smallest = islandConfig(config, 0);
  if (config.islands > 1 && smallest.population <= Math.max(1, config.migration.migrants)) {
    throw new InputError(
      `islands is ${config.islands}, but a population of ${config.population} leaves each too few individuals to breed and migrate.`,
    );
  }
  // Only the components know which settings fit together, and they say so when they are made.
  new Breeder(registry, smallest);

  return config;
}

/** A choice that is left out, or gives only settings, is the usual one. */
function orNamed(name: string, given: unknown = {}): unknown {
  return isTable(given) ? { name, ...given } : given;
}

function fillIn(registry: Registry, input: Table): Config {
  const given = check(outline, input, []);
  if (given.encoding === undefined) {
    throw new InputError("The config must name an encoding, or a preset to build on.");
  }
  const encodingChoice = resolveChoice(registry.encodings, given.encoding, ["encoding"], {});
  const encoding = registry.encodings.get(encodingChoice.name);
  const { defaultSize, referee } = registry.domains.get(encoding.domain);
  if (given.delivery.beaten && !referee) {
    throw new InputError(
      `delivery.beaten is true, but the domain "${encoding.domain}" has no referee to play its levels.`,
    );
  }
  const { initialisers, crossovers, mutations } = registry.operatorsOf(encodingChoice.name);
  const initialiserChoices = resolveList(
    given.initialisers ?? initialisers.names[0],
    ["initialisers"],
    (entry, path) => resolveChoice(initialisers, entry, path, SHARE),
  );
  return {
    version: given.version,
    ...(given.plugins && { plugins: given.plugins }),
    ...(given.seed !== undefined && { seed: given.seed }),
    population: given.population,
    size: resolveSize(given.size ?? formatSize(defaultSize), encodingChoice.name, encoding),
    levels: given.levels,
    runs: given.runs,
    islands: given.islands,
    hangSeconds: given.hangSeconds,
    stop: resolveStop(given.stop),
    migration: given.migration,
    encoding: encodingChoice,
    algorithm: resolveChoice(
      registry.algorithms,
      orNamed("generational", given.algorithm),
      ["algorithm"],
      {},
    ),
    selection: resolveSelection(
      registry.selections,
      orNamed("tournament", given.selection),
      ["selection"],
      {},
    ),
    initialisers: checkShares(initialiserChoices, ["initialisers"]),
    crossover: resolveChoice(
      crossovers,
      orNamed(crossovers.names[0], given.crossover),
      ["crossover"],
      CROSSOVER_KEYS,
    ),
    mutations: resolveList(given.mutations ?? mutations.names[0], ["mutations"], (entry, path) =>
      resolveChoice(mutations, entry, path, CHANCE),
    ),
    fitness: resolveFitness(registry, given.fitness, given.like.length > 0),
    delivery: given.delivery,
    ...(given.like.length > 0 && { like: given.like }),
  };
}
