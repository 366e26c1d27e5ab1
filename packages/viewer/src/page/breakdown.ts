import type { Term } from "@evolevel/core";
import { element } from "./dom.js";
import { describeTerm, orderTerms, TERM_COLUMNS } from "./terms.js";

/** A table of the terms that make up a level's fitness. */
export function breakdownTable(terms: readonly Term[]): HTMLElement {
  const rows = orderTerms(terms).map((term) => {
    const [name, ...cells] = describeTerm(term);
    const header = element("th", "", name);
    header.scope = "row";
    const kind = term.value === 0 ? "quiet" : term.value < 0 ? "cost" : "";
    return element("tr", kind, header, ...cells.map((cell) => element("td", "", cell)));
  });
  const head = element("tr", "", ...TERM_COLUMNS.map((column) => element("th", "", column)));
  return element("table", "breakdown", element("thead", "", head), element("tbody", "", ...rows));
}
