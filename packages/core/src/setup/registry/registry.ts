import type {
  Algorithm,
  Crossover,
  Domain,
  Encoding,
  FitnessFunction,
  Initialiser,
  Mutation,
  Operators,
  Plugin,
  Preset,
  Selection,
  Values,
} from "@evolevel/contract";
import { InputError } from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { standardParts } from "../../standard/plugin.js";
import { type Catalogue, OpenCatalogue } from "./catalogue.js";
import { describeUnknownKey, unknownKeysOf } from "./unknown-keys.js";

export interface OperatorCatalogues {
  readonly initialisers: Catalogue<Initialiser>;
  readonly crossovers: Catalogue<Crossover>;
  readonly mutations: Catalogue<Mutation>;
}

/** Everything that a config can name. */
export interface Registry {
  /** The URLs of the plug-in modules, from which each worker builds its own registry. `registryOf` has none. */
  readonly modules: readonly string[];
  readonly plugins: readonly Plugin[];
  /** Of the engine and each plug-in, by name. Two machines give the same bytes only if these agree. */
  readonly versions: Readonly<Record<string, string>>;
  /** A sentence for each key of a plug-in that the contract lacks. */
  readonly warnings: readonly string[];
  readonly domains: Catalogue<Domain>;
  readonly encodings: Catalogue<Encoding>;
  readonly algorithms: Catalogue<Algorithm>;
  readonly selections: Catalogue<Selection>;
  /** The `score` of an async one gives a promise, whatever this type says. */
  readonly fitnessFunctions: Catalogue<FitnessFunction>;
  readonly presets: Catalogue<Preset>;
  /** What `forGame` has bound it to. It then reads every level as one of that domain. */
  readonly bound?: { readonly domain: string; readonly game?: Values };
  /**
   * The registry in which a domain has a game's legend and metrics, whatever this one is bound to. For a domain
   * without a `forGame`, that is the unbound one.
   */
  forGame(domain: string, game?: Values): Registry;
  /** The domain whose levels an encoding makes. */
  domainOf(encoding: string): Domain;
  /** An encoding's own operators, and those that other plug-ins add to it. */
  operatorsOf(encoding: string): OperatorCatalogues;
}

const noCrossover: Crossover = { description: "children start as copies", create: () => () => {} };

export function createRegistry(
  modules: readonly string[],
  plugins: readonly Plugin[],
  versions: Registry["versions"] = {},
): Registry {
  function gather<Item>(
    kind: string,
    itemsOf: (plugin: Plugin) => Readonly<Record<string, Item>> | undefined,
    order: readonly Plugin[] = [standardParts, ...plugins],
  ): Catalogue<Item> {
    const catalogue = new OpenCatalogue<Item>(kind);
    for (const plugin of order) catalogue.add(plugin.name, itemsOf(plugin), plugin.givesWay);
    return catalogue;
  }

  /** The encoding's own come first, so that a plug-in never changes which operator is the default. */
  function gatherOperators(name: string): OperatorCatalogues {
    const owner = plugins.findLast((plugin) => plugin.encodings?.[name]) as Plugin;
    const own: Plugin = { ...owner, operators: { [name]: encodings.get(name) } };
    const core: Plugin = { ...standardParts, operators: { [name]: { crossovers: { none: noCrossover } } } };
    const order = [own, core, ...plugins];
    const from = (plugin: Plugin): Operators => plugin.operators?.[name] ?? {};
    return {
      initialisers: gather(`${name} initialiser`, (plugin) => from(plugin).initialisers, order),
      crossovers: gather(`${name} crossover`, (plugin) => from(plugin).crossovers, order),
      mutations: gather(`${name} mutation`, (plugin) => from(plugin).mutations, order),
    };
  }

  const domains = gather("domain", (plugin) => plugin.domains);
  const encodings = gather("encoding", (plugin) => plugin.encodings);
  for (const plugin of plugins) {
    for (const { domain } of Object.values(plugin.encodings ?? {})) need(plugin, "domain", domain, domains);
    for (const name of Object.keys(plugin.operators ?? {})) need(plugin, "encoding", name, encodings);
  }
  const operators = new OpenCatalogue<OperatorCatalogues>("encoding");
  for (const name of encodings.names) operators.add(standardParts.name, { [name]: gatherOperators(name) });

  // Levels of one game share a registry, so that their work can be done together.
  let latest: Registry | undefined;
  function forGame(name: string, game?: Values): Registry {
    if (!domains.get(name).forGame) return unbound;
    const bound = { domain: name, game };
    if (latest && JSON.stringify(latest.bound) === JSON.stringify(bound)) return latest;
    const own = new OpenCatalogue<Domain>("domain");
    for (const [other, domain] of domains)
      own.add(domains.ownerOf(other), { [other]: other === name ? domainFor(domain, game) : domain });
    latest = { ...unbound, bound, domains: own, domainOf: (one) => own.get(encodings.get(one).domain) };
    return latest;
  }

  const unbound: Registry = {
    modules,
    plugins,
    versions,
    warnings: plugins.flatMap((plugin) =>
      unknownKeysOf(plugin).map((key) => describeUnknownKey(plugin.name, key)),
    ),
    domains,
    encodings,
    algorithms: gather("algorithm", (plugin) => plugin.algorithms),
    selections: gather("selection", (plugin) => plugin.selections),
    fitnessFunctions: gather(
      "fitness function",
      (plugin) => plugin.fitnessFunctions,
    ) as Catalogue<FitnessFunction>,
    presets: gather("preset", (plugin) => plugin.presets),
    forGame,
    domainOf: (encoding) => domains.get(encodings.get(encoding).domain),
    operatorsOf: (encoding) => operators.get(encoding),
  };
  return unbound;
}

function need(plugin: Plugin, kind: string, name: string, catalogue: Catalogue<unknown>): void {
  if (catalogue.names.includes(name)) return;
  throw new InputError(
    `The plug-in "${plugin.name}" needs the ${kind} "${name}"; load the plug-in that brings it too.`,
  );
}
