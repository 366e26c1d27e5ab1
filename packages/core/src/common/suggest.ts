import { distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

/** Ends an error about an unknown name with the nearest known name, or else with a list of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "there are none to choose from.";
  const gap = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const nearest = known.reduce((best, other) => (gap(other) < gap(best) ? other : best));
  if (gap(nearest) <= Math.max(1, Math.floor(name.length / 3))) return `did you mean "${nearest}"?`;
  const rest = known.length > MOST_LISTED ? ` and ${known.length - MOST_LISTED} more` : "";
  return `choose from ${known.slice(0, MOST_LISTED).join(", ")}${rest}.`;
}
