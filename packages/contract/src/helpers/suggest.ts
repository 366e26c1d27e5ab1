import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

/** Returns the known name of which `name` may be a misspelling. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const gaps = known.map((other) => distance(name.toLowerCase(), other.toLowerCase()));
  const least = gaps.reduce((one, other) => Math.min(one, other), Number.POSITIVE_INFINITY);
  return least <= Math.max(1, Math.floor(name.length / 3)) ? known[gaps.indexOf(least)] : undefined;
}

/** Returns the end of an error about an unknown name: the nearest known name, or else a list of the known names. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "there are none to choose from.";
  const meant = nearest(name, known);
  if (meant !== undefined) return `did you mean "${meant}"?`;
  const rest = known.length > MOST_LISTED ? ` and ${known.length - MOST_LISTED} more` : "";
  return `choose from ${known.slice(0, MOST_LISTED).join(", ")}${rest}.`;
}
