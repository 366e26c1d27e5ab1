import type { Term } from "@evolevel/core";
import { element, table } from "./dom.js";
import { describeTerm, orderTerms, TERM_COLUMNS } from "./terms.js";

/** A table of the terms that make up a level's fitness. */
export function breakdownTable(terms: readonly Term[]): HTMLElement {
  const rows = orderTerms(terms).map((term) => {
    const [name, ...cells] = describeTerm(term);
    const header = Object.assign(element("th", "", name), { scope: "row" });
    const kind = term.value === 0 ? "quiet" : term.value < 0 ? "cost" : "";
    return element("tr", kind, header, ...cells.map((cell) => element("td", "", cell)));
  });
  return table("breakdown", TERM_COLUMNS, rows);
}
