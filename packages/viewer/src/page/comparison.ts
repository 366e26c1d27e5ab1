// The sections of the page of `compare`.
import { bandChart } from "./curves.js";
import { card, element, formatNumber, section, table } from "./dom.js";
import { cellMap } from "./heat-map.js";
import type { ComparisonData, ConvergenceData, RangeData, TableData } from "./page-data.js";
import { axisLabels, percentAlong, scatter } from "./plot.js";

/** These colours are easy to tell apart on both a light and a dark page. */
const COLOURS = ["#3f74f0", "#f08a00", "#2aa893", "#e0487a", "#9b6bdf", "#8a9a1b", "#23a7d9", "#a8714a"];

function colourOf(place: number): string {
  return COLOURS[place % COLOURS.length];
}

function tableSection({ title, rows: [head, ...body], note }: TableData): HTMLElement {
  const cell = (text: string, column: number): HTMLElement => {
    const node = element("td", "", text);
    node.dataset.label = head[column];
    return node;
  };
  const rows = body.map((cells) => element("tr", "", ...cells.map(cell)));
  const grid = element("div", "table", table("", head, rows));
  return section(title, element("div", "card", grid, element("p", "note quiet", note)));
}

/** A dot for each run, on one scale for all entries. */
function strips({ entries }: ConvergenceData): HTMLElement {
  const all = entries.flatMap(({ values }) => values).sort((a, b) => a - b);
  const scale = { metric: "best fitness", min: all[0], max: all[all.length - 1] };
  const rows = entries.flatMap(({ name, values }, place) => {
    const dots = values.map((value, run) => {
      const dot = element("span", "dot");
      dot.style.left = percentAlong(value, scale);
      // Equal values would otherwise hide each other.
      dot.style.bottom = `${(100 * (run + 0.5)) / values.length}%`;
      dot.style.background = colourOf(place);
      dot.title = `run ${run + 1}: ${formatNumber(value)}`;
      return dot;
    });
    return [element("p", "", name), scatter(dots)];
  });
  return card("Each run's result", undefined, element("div", "strips", ...rows, axisLabels(scale)));
}

function convergence(data: ConvergenceData): HTMLElement {
  const bands = data.entries.map((entry, place) => ({ ...entry, colour: colourOf(place) }));
  const chart = bandChart("Best so far: median and interval", data.evaluations, bands);
  return section("Convergence", element("div", "charts", chart, strips(data)));
}

/** Heat maps of percentages on one colour scale, so that a large folder can be compared with a small one. */
function expressiveRange({ axes: [x, y], entries }: RangeData): HTMLElement {
  const shares = entries.map(({ counts }) => {
    const total = counts.reduce((sum, count) => sum + count);
    return counts.map((count) => (count > 0 ? Math.round((1000 * count) / total) / 10 : null));
  });
  const highest = Math.max(...shares.flat().map(Number));
  const maps = entries.map(({ name }, place) =>
    cellMap({ title: name, x, y, values: shares[place], label: "% of levels:", lowest: 0, highest }),
  );
  return section("Expressive range", element("div", "charts ranges", ...maps));
}

export function comparisonSections(data: ComparisonData): HTMLElement[] {
  return [
    ...data.warnings.map((warning) => element("p", "warning", warning)),
    ...data.tables.map(tableSection),
    ...(data.convergence ? [convergence(data.convergence)] : []),
    ...(data.range ? [expressiveRange(data.range)] : []),
  ];
}
