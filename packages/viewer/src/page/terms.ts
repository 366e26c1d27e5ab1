// The terms of a fitness in words, for a page and for the terminal alike.
import type { Term } from "@evolevel/core";
import { formatNumber } from "./dom.js";

export const TERM_COLUMNS: readonly string[] = ["term", "measured", "wanted", "adds"];

/** Sorts terms: first the gains, then the costs, each largest first, and last the terms that are 0. */
export function orderTerms(terms: readonly Term[]): Term[] {
  const group = ({ value }: Term): number => (value > 0 ? 0 : value === 0 ? 2 : 1);
  return terms.toSorted(
    (one, other) => group(one) - group(other) || Math.abs(other.value) - Math.abs(one.value),
  );
}

function rangeOf({ min, max }: Term): string | undefined {
  if (min === undefined) return max === undefined ? undefined : `at most ${formatNumber(max)}`;
  if (max === undefined) return `at least ${formatNumber(min)}`;
  return min === max ? formatNumber(min) : `${formatNumber(min)} to ${formatNumber(max)}`;
}

/** A cell for each of `TERM_COLUMNS`. */
export function describeTerm(term: Term): string[] {
  const { name, metric = name, measured, note, value } = term;
  const range = rangeOf(term);
  return [
    name.startsWith(metric) ? name : `${name} (${metric})`,
    measured === undefined ? "" : formatNumber(measured),
    range && note ? `${range} (${note})` : (range ?? note ?? ""),
    formatNumber(value),
  ];
}
