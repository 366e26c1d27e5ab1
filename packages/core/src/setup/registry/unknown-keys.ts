// The engine ignores keys that are not in the contract, so a misspelt optional key would go unnoticed.

import { nearest, type Path, suggest } from "@evolevel/contract/helpers";

export interface StrayKey {
  /** As in `encodings.hills.crossover`. */
  readonly path: string;
  /** The path of the missing key that was probably meant. */
  readonly meant?: string;
  /** The end of a sentence that says what to do. */
  readonly advice: string;
  /** Whether the key was probably meant as a key of the contract, so that ignoring it loses something. */
  readonly isMistake: boolean;
}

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

/** Returns the known key that `object` lacks and that the unknown `key` was probably meant to be. */
export function keyMeantBy(key: string, known: readonly string[], object: object): string | undefined {
  const isShortFor = (other: string): boolean => key.length >= SHORTEST_ABBREVIATION && other.startsWith(key);
  const meant =
    nearest(key, known) ?? known.find((other) => other === SYNONYMS.get(key) || isShortFor(other));
  return meant === undefined || meant in object ? undefined : meant;
}

/** `where` is the path of the object that holds the key, and `known` are the keys that the object may hold. */
export function strayKey(where: Path, key: string, known: readonly string[], object: object): StrayKey {
  const isMisplaced = where.length === 0 && ["initialisers", "crossovers", "mutations"].includes(key);
  const meant = keyMeantBy(key, known, object);
  const spelling = meant ? `did you mean "${meant}"?` : suggest(key, known);
  return {
    path: [...where, key].join("."),
    meant: meant && [...where, meant].join("."),
    advice: isMisplaced ? "it belongs in an encoding, or under its name in operators." : spelling,
    isMistake: isMisplaced || Boolean(meant),
  };
}

export function describeUnknownKey(pluginName: string, { path, advice }: StrayKey): string {
  return `The plug-in "${pluginName}" has the unknown key "${path}", which is ignored; ${advice}`;
}
