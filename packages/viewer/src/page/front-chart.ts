import { element, formatNumber } from "./dom.js";
import type { Entry } from "./entry.js";
import { axisLabels } from "./heat-map.js";
import type { FrontData } from "./page-data.js";

/** Plots the first objective against another. A delivered level's point is larger and is labelled with its name. */
function frontChart(
  { objectives, size, points }: FrontData,
  other: number,
  entries: readonly Entry[],
): HTMLElement {
  const [x, y] = [0, other].map((objective) => {
    const values = points.map((point) => point.values[objective]);
    const { metric, goal } = objectives[objective];
    return { metric: `${metric} (${goal})`, min: Math.min(...values), max: Math.max(...values) };
  });
  const percent = (value: number, { min, max }: typeof x): string =>
    `${max > min ? (100 * (value - min)) / (max - min) : 50}%`;
  const dots = points.map(({ point, values }) => {
    const name = entries.find((entry) => entry.point === point)?.name;
    const dot = element("span", name ? "dot delivered" : "dot", name && element("span", "", name));
    dot.style.left = percent(values[0], x);
    dot.style.bottom = percent(values[other], y);
    dot.title = objectives.map(({ metric }, i) => `${metric} ${formatNumber(values[i])}`).join(", ");
    return dot;
  });
  const plot = element("div", "scatter", element("div", "", ...dots));
  return element(
    "article",
    "card front",
    element("header", "", element("h3", "", "Front"), element("span", "quiet", `${size} trade-offs`)),
    element("div", "heat-map", axisLabels(y, "upright"), plot, element("span", ""), axisLabels(x, "")),
  );
}

export function frontCharts(front: FrontData, entries: readonly Entry[]): HTMLElement[] {
  return front.points.length > 0
    ? front.objectives.slice(1).map((_, i) => frontChart(front, i + 1, entries))
    : [];
}
