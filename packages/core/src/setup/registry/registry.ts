import type {
  Algorithm,
  Crossover,
  Domain,
  Encoding,
  FileFormat,
  FitnessFunction,
  Format,
  Initialiser,
  Mutation,
  Operators,
  Plugin,
  Preset,
  Selection,
  Values,
} from "@evolevel/contract";
import { domainFor } from "@evolevel/contract/helpers";
import { formatsOf } from "@evolevel/formats";
import { standardParts } from "../../standard/plugin.js";
import { refereeOf } from "../../standard/referee-of.js";
import { type Catalogue, OpenCatalogue } from "./catalogue.js";

export interface OperatorCatalogues {
  readonly initialisers: Catalogue<Initialiser>;
  readonly crossovers: Catalogue<Crossover>;
  readonly mutations: Catalogue<Mutation>;
}

/** Where a plug-in was loaded from. */
export interface Origin {
  /** The plug-in's name. */
  readonly plugin: string;
  /** The URL of its module, and of the module from which worker threads load it. */
  readonly module: string;
  readonly workerModule: string;
}

/** Everything that a config can name. */
export interface Registry {
  /** The URLs of the plug-in modules. `registryOf` has none. */
  readonly modules: readonly string[];
  /** @internal */
  readonly origins: readonly Origin[];
  readonly plugins: readonly Plugin[];
  /** The versions of the engine and each plug-in, by name. Two machines give the same bytes only if these agree. */
  readonly versions: Readonly<Record<string, string>>;
  /** A sentence for each key of a plug-in that the contract lacks. */
  readonly warnings: readonly string[];
  readonly domains: Catalogue<Domain>;
  readonly encodings: Catalogue<Encoding>;
  readonly algorithms: Catalogue<Algorithm>;
  readonly selections: Catalogue<Selection>;
  /** An async function's `score` returns a promise, although this type says otherwise. */
  readonly fitnessFunctions: Catalogue<FitnessFunction>;
  readonly presets: Catalogue<Preset>;
  /** The formats that plug-ins add to domains. */
  readonly formats: Catalogue<FileFormat>;
  /** The domain and game that `forGame` bound this registry to. A bound registry reads only that domain's levels. */
  readonly bound?: { readonly domain: string; readonly game?: Values };
  /**
   * Returns a registry in which `domain` has the legend and metrics of `game`, replacing any earlier binding. For a
   * domain without `forGame`, returns the unbound registry.
   */
  forGame(domain: string, game?: Values): Registry;
  /** The domain whose levels an encoding makes. */
  domainOf(encoding: string): Domain;
  /** A domain's own formats, and then those that plug-ins add to it. */
  formatsOf(domain: string): Readonly<Record<string, Format>>;
  /** An encoding's own operators, and those that other plug-ins add to it. */
  operatorsOf(encoding: string): OperatorCatalogues;
}

const noCrossover: Crossover = { description: "children start as copies", create: () => () => {} };

function withReferee(domain: Domain): Domain {
  return domain.rules && !domain.referee ? { ...domain, referee: refereeOf(domain.rules) } : domain;
}

/**
 * Gathers the parts of plug-ins that are known to be valid.
 * @param builtIn Plug-ins that are registered before `plugins`, and that the registry does not list.
 */
export function createRegistry(
  plugins: readonly Plugin[],
  builtIn: readonly Plugin[] = [],
  facts: Partial<Pick<Registry, "modules" | "origins" | "versions" | "warnings">> = {},
): Registry {
  function gather<Item>(
    kind: string,
    itemsOf: (plugin: Plugin) => Readonly<Record<string, Item>> | undefined,
    order: readonly Plugin[] = [standardParts, ...builtIn, ...plugins],
  ): Catalogue<Item> {
    const catalogue = new OpenCatalogue<Item>(kind);
    for (const plugin of order) catalogue.add(plugin.name, itemsOf(plugin), plugin.givesWay);
    return catalogue;
  }

  /** The encoding's own operators come first, so that another plug-in never changes the default operator. */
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

  const domains = gather("domain", (plugin) =>
    Object.fromEntries(
      Object.entries(plugin.domains ?? {}).map(([name, domain]) => [name, withReferee(domain)]),
    ),
  );
  const formats = gather("format", (plugin) => plugin.formats);
  const encodings = gather("encoding", (plugin) => plugin.encodings);
  const operators = new OpenCatalogue<OperatorCatalogues>("encoding");
  for (const name of encodings.names) operators.add(standardParts.name, { [name]: gatherOperators(name) });

  function lookUpsIn(catalogue: Catalogue<Domain>): Pick<Registry, "domainOf" | "formatsOf"> {
    return {
      domainOf: (encoding) => catalogue.get(encodings.get(encoding).domain),
      formatsOf(name) {
        const domain = catalogue.get(name);
        const all = { ...formatsOf(domain) };
        for (const [format, added] of formats)
          if ((added.domain ?? name) === name && !Object.hasOwn(all, format))
            all[format] = added.create(domain, name);
        return all;
      },
    };
  }

  // Levels of one game share a registry, so that their work can be done together.
  let latest: Registry | undefined;
  function forGame(name: string, game?: Values): Registry {
    if (!domains.get(name).forGame) return unbound;
    const bound = { domain: name, game };
    if (latest && JSON.stringify(latest.bound) === JSON.stringify(bound)) return latest;
    const own = new OpenCatalogue<Domain>("domain");
    for (const [other, domain] of domains)
      own.add(domains.ownerOf(other), { [other]: other === name ? domainFor(domain, game) : domain });
    latest = { ...unbound, bound, domains: own, ...lookUpsIn(own) };
    return latest;
  }

  const unbound: Registry = {
    modules: [],
    origins: [],
    versions: {},
    warnings: [],
    ...facts,
    plugins,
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
    formats,
    ...lookUpsIn(domains),
    operatorsOf: (encoding) => operators.get(encoding),
  };
  return unbound;
}
