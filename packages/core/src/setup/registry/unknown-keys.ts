// The engine ignores a key that the contract lacks, so a misspelt optional one would go unnoticed.

import type {
  Domain,
  Encoding,
  Format,
  Mutation,
  Operators,
  Parameter,
  Plugin,
  Preset,
  Referee,
  Selection,
  Size,
  TiledRules,
  TileKind,
  TileRole,
} from "@evolevel/contract";
import { nearest, suggest } from "@evolevel/contract/helpers";

export interface StrayKey {
  /** As in `encodings.hills.crossover`. */
  readonly path: string;
  /** The path of the missing key for which it likely stands. */
  readonly meant?: string;
  /** Ends a sentence. */
  readonly advice: string;
  /** Whether it was likely meant as a key of the contract, and so leaves something out. */
  readonly isMistake: boolean;
}

type Search = (value: unknown, path: readonly string[]) => StrayKey[];

/** Words for a key that are too far from it to count as misspellings. */
const SYNONYMS = new Map([
  ["params", "parameters"],
  ["settings", "parameters"],
  ["minimum", "min"],
  ["maximum", "max"],
  ["options", "choices"],
  ["color", "colour"],
]);
const SHORTEST_ABBREVIATION = 3;

/** The known key that an object lacks, and for which this unknown one likely stands. */
export function keyMeantBy(key: string, known: readonly string[], object: object): string | undefined {
  const isShortFor = (other: string): boolean => key.length >= SHORTEST_ABBREVIATION && other.startsWith(key);
  const meant =
    nearest(key, known) ?? known.find((other) => other === SYNONYMS.get(key) || isShortFor(other));
  return meant === undefined || meant in object ? undefined : meant;
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}

const leaf: Search = () => [];

/** For a list, or a table whose keys are the plug-in's own names. */
function each(search: Search): Search {
  return (value, path) => entriesOf(value).flatMap(([name, item]) => search(item, [...path, name]));
}

/** The type makes the compiler ask for every key of the contract. `homes` says where some others belong. */
function keys<Part>(searches: Record<keyof Part, Search>, homes: Record<string, string> = {}): Search {
  const known = Object.keys(searches);
  return (value, path) =>
    entriesOf(value).flatMap(([key, item]) => {
      if (known.includes(key)) return searches[key as keyof Part](item, [...path, key]);
      const home = Object.hasOwn(homes, key) && `it belongs ${homes[key]}.`;
      const meant = keyMeantBy(key, known, Object(value));
      const advice = home || (meant ? `did you mean "${meant}"?` : suggest(key, known));
      return {
        path: [...path, key].join("."),
        meant: meant && [...path, meant].join("."),
        advice,
        isMistake: Boolean(home || meant),
      };
    });
}

const size = keys<Size>({ width: leaf, height: leaf });
const parameters: Search = each(
  keys<Parameter>({
    description: leaf,
    default: leaf,
    min: leaf,
    max: leaf,
    integer: leaf,
    choices: leaf,
    fields: (value, path) => parameters(value, path),
  }),
);
const PART = { description: leaf, parameters, create: leaf };
const parts = each(keys<Mutation>(PART));
const OPERATORS = { initialisers: parts, crossovers: parts, mutations: parts };

const domain = keys<Domain>({
  description: leaf,
  parameters,
  checkGame: leaf,
  forGame: leaf,
  hasBackground: leaf,
  legend: each(keys<TileKind>({ name: leaf, symbol: leaf, colour: leaf, standIn: leaf, isUnique: leaf })),
  defaultSize: size,
  metrics: leaf,
  createMeter: leaf,
  createSeamRepair: leaf,
  likenessWeight: leaf,
  expressiveRange: leaf,
  infeasibility: leaf,
  referee: keys<Referee>({ solve: leaf, replay: leaf, guessOf: leaf, playtest: leaf }),
  invariants: leaf,
  formats: each(keys<Format>({ fit: leaf, read: leaf, legendNames: leaf, holds: leaf, write: leaf })),
  tiled: keys<TiledRules>({
    tiles: each(keys<TileRole>({ properties: leaf, object: leaf, on: leaf, tail: leaf })),
    properties: leaf,
    checkSize: leaf,
    toMap: leaf,
    fromMap: leaf,
  }),
});

const encoding = keys<Encoding>({
  ...PART,
  ...OPERATORS,
  domain: leaf,
  sizes: keys<NonNullable<Encoding["sizes"]>>({ min: size, max: size }),
  tiles: leaf,
  metrics: leaf,
  invariants: leaf,
});

const plugin = keys<Plugin>(
  {
    name: leaf,
    version: leaf,
    apiVersion: leaf,
    givesWay: leaf,
    domains: each(domain),
    encodings: each(encoding),
    operators: each(keys<Operators>(OPERATORS)),
    algorithms: parts,
    selections: each(keys<Selection>({ ...PART, combines: leaf })),
    fitnessFunctions: parts,
    // An unknown key in a preset's config is an error once the preset is used.
    presets: each(
      keys<Preset>({
        description: leaf,
        config: leaf,
        large: keys<NonNullable<Preset["large"]>>({ tiles: leaf, config: leaf }),
      }),
    ),
  },
  Object.fromEntries(
    Object.keys(OPERATORS).map((kind) => [kind, "in an encoding, or under its name in operators"]),
  ),
);

/** The keys of a plug-in, at any depth, that the contract lacks. It need not be a valid one. */
export function unknownKeysOf(candidate: unknown): StrayKey[] {
  return plugin(candidate, []);
}

export function describeUnknownKey(pluginName: string, { path, advice }: StrayKey): string {
  return `The plug-in "${pluginName}" has the unknown key "${path}", which is ignored; ${advice}`;
}
