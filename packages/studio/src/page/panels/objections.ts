import type { Domain, Term } from "@evolevel/core/browser";
import { describeTerm, element, formatNumber, orderTerms } from "@evolevel/viewer/parts";
import { inWords } from "../controls.js";

const MOST_SHOWN = 4;

function missOf({ measured = 0, min = -Infinity, max = Infinity }: Term): string | undefined {
  return measured < min ? "is too low" : measured > max ? "is too high" : undefined;
}

/** A failed gate has the value 0, although it is the reason why the level scores nothing. */
function isFailedGate(term: Term): boolean {
  return term.value === 0 && missOf(term) !== undefined;
}

function itemOf(term: Term, { metrics }: Domain): HTMLElement {
  const { name, metric = "", note = "", value } = term;
  const [, measured, wanted] = describeTerm(term);
  const remark =
    missOf(term) ?? (note.startsWith("more") && value < 0 ? "could be higher" : `is ${measured}`);
  const words = element("span", "", inWords(name), " ", element("span", "quiet", measured && remark));
  const figure = isFailedGate(term) ? "all" : formatNumber(Number(value.toPrecision(2)));
  const item = element("li", value > 0 ? "" : "cost", words, element("b", "", figure));
  return Object.assign(item, { title: `${metrics[metric] ?? name}\nIt is ${measured}; wanted: ${wanted}` });
}

/** Lists the terms that cost a level the most. If no term costs anything, it lists the largest gains. */
export function objections(terms: readonly Term[], domain: Domain): HTMLElement[] {
  const ordered = orderTerms(terms);
  const costs = [...ordered.filter(isFailedGate), ...ordered.filter(({ value }) => value < 0)];
  const items = (costs.length > 0 ? costs : ordered).slice(0, MOST_SHOWN).map((term) => itemOf(term, domain));
  return [
    element("p", "quiet", costs.length > 0 ? "Its main objections:" : "It comes from:"),
    element("ul", "objections", ...items),
  ];
}
