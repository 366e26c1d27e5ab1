import { card, element, formatNumber } from "./dom.js";
import type { FrontData, ShownLevel } from "./page-data.js";
import { percentAlong, scatter, withAxes } from "./plot.js";

/** Plots the first objective against another. A delivered level's point is larger and is labelled with its name. */
function frontChart(front: FrontData, other: number, entries: readonly ShownLevel[]): HTMLElement {
  const { objectives, size, points } = front;
  const [x, y] = [0, other].map((objective) => {
    const values = points.map((point) => point.values[objective]);
    const { metric, goal } = objectives[objective];
    return { metric: `${metric} (${goal})`, min: Math.min(...values), max: Math.max(...values) };
  });
  const dots = points.map(({ point, values }) => {
    const name = entries.find((entry) => entry.point === point)?.name;
    const dot = element("span", name ? "dot delivered" : "dot", name && element("span", "", name));
    dot.style.left = percentAlong(values[0], x);
    dot.style.bottom = percentAlong(values[other], y);
    dot.title = objectives.map(({ metric }, i) => `${metric} ${formatNumber(values[i])}`).join(", ");
    return dot;
  });
  const chart = card("Front", `${size} trade-offs`, withAxes(scatter(dots), x, y));
  chart.classList.add("front");
  return chart;
}

export function frontCharts(front: FrontData, entries: readonly ShownLevel[]): HTMLElement[] {
  return front.points.length > 0
    ? front.objectives.slice(1).map((_, i) => frontChart(front, i + 1, entries))
    : [];
}
