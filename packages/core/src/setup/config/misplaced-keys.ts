// Suggests where a misplaced config key belongs.

import { type Component, InputError } from "@evolevel/contract";
import { nearest, type UnknownKey } from "@evolevel/contract/helpers";
import type { Catalogue } from "../registry/catalogue.js";
import type { Registry } from "../registry/registry.js";
import { configSchema, USUAL_ALGORITHM, USUAL_SELECTION } from "./config-schema.js";
import { asChoice, isTable, type Table } from "./layers.js";
import { CHANCE, CROSSOVER_KEYS, SHARE } from "./resolve-choice.js";
import { TERMS } from "./resolve-fitness.js";
import { stopSchema } from "./resolve-stop.js";

const MOST_OFFERED = 3;

/** The path of a table (empty for the top level), and an object with the keys that the table may hold. */
type KeyTable = readonly [path: string, keys: object | undefined];

/** Returns the parts that a config names. The config has not been checked yet. */
function chosen<Part>(catalogue: Catalogue<Part>, given: unknown, usual?: string): [string, Part][] {
  const names = [given ?? {}].flat().map((entry) => {
    const choice = asChoice(entry);
    return isTable(choice) ? (choice.name ?? usual) : undefined;
  });
  return [...catalogue].filter(([name]) => names.includes(name));
}

/** Lists the tables of a config, in the order in which to suggest them. */
function tablesIn(registry: Registry, config: Table): KeyTable[] {
  const { shape } = configSchema;
  const one = (key: string, catalogue: Catalogue<Component>, usual?: string): KeyTable[] =>
    chosen(catalogue, config[key], usual).map(([, part]) => [key, part.parameters]);
  const each = (key: string, catalogue: Catalogue<Component>, own: object): KeyTable[] =>
    chosen(catalogue, config[key], catalogue.names[0]).map(([name, part]) => [
      `${key}.${name}`,
      { ...part.parameters, ...own },
    ]);
  return [
    ["", shape],
    ["stop", stopSchema.shape],
    ["migration", shape.migration.unwrap().shape],
    ["delivery", shape.delivery.unwrap().shape],
    ["fitness", TERMS],
    ["crossover", CROSSOVER_KEYS],
    ...one("fitness", registry.fitnessFunctions),
    ...one("algorithm", registry.algorithms, USUAL_ALGORITHM),
    ...one("selection", registry.selections, USUAL_SELECTION),
    ...chosen(registry.encodings, config.encoding).flatMap(([name, encoding]): KeyTable[] => {
      const { initialisers, crossovers, mutations } = registry.operatorsOf(name);
      return [
        ["encoding", encoding.parameters],
        ["game", registry.domainOf(name).parameters],
        ...one("crossover", crossovers, crossovers.names[0]),
        ...each("initialisers", initialisers, SHARE),
        ...each("mutations", mutations, CHANCE),
      ];
    }),
  ];
}

/** Lists the tables whose keys are metrics. These are suggested only if no setting has the name. */
function metricTablesIn(registry: Registry, config: Table): KeyTable[] {
  return chosen(registry.encodings, config.encoding).map(([name, { metrics }]) => [
    "fitness.weights",
    { ...registry.domainOf(name).metrics, ...metrics },
  ]);
}

function offer(name: string | undefined, tables: readonly KeyTable[]): string | undefined {
  const paths = tables.filter(([, keys = {}]) => name && Object.hasOwn(keys, name)).map(([path]) => path);
  if (paths.length === 0) return undefined;
  if (paths.length === 1 && paths[0] === "") return `"${name}" belongs at the top, before any table.`;
  const keys = paths.slice(0, MOST_OFFERED).map((path) => `"${path ? `${path}.` : ""}${name}"`);
  return `did you mean ${keys.join(" or ")}?`;
}

function offerUnchosen(registry: Registry, name: string): string | undefined {
  const kinds: [kind: string, key: string, Catalogue<Component>][] = [
    ["fitness function", "fitness", registry.fitnessFunctions],
    ["encoding", "encoding", registry.encodings],
    ["algorithm", "algorithm", registry.algorithms],
    ["selection", "selection", registry.selections],
    ["domain", "game", registry.domains],
  ];
  for (const [kind, key, catalogue] of kinds) {
    const [owner] = [...catalogue].find(([, { parameters = {} }]) => Object.hasOwn(parameters, name)) ?? [];
    if (owner)
      return `"${key}.${name}" is a setting of the ${kind} "${owner}", which this config does not use.`;
  }
  return undefined;
}

/** Adds advice on where an unknown key belongs. The first choice is a table that has a key of exactly that name. */
export function withSuggestedPlace(error: UnknownKey, registry: Registry, config: Table): InputError {
  const { stray, siblings } = error;
  const tables = tablesIn(registry, config);
  const everyKey = tables.flatMap(([, keys = {}]) => Object.keys(keys));
  const advice =
    offer(stray, tables) ??
    (nearest(stray, siblings) === undefined
      ? (offerUnchosen(registry, stray) ??
        offer(stray, metricTablesIn(registry, config)) ??
        offer(nearest(stray, everyKey), tables))
      : undefined);
  return new InputError(advice ? `${error.fault}; ${advice}` : error.message, { key: error.key });
}
