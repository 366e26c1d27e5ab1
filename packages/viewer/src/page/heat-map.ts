import type { Axis } from "@evolevel/core";
import { contextOf, createCanvas } from "./canvas-painter.js";
import { element, formatNumber } from "./dom.js";
import type { MapData } from "./page-data.js";

/** From deep violet through teal to yellow, growing lighter all the way. */
function colourOf(share: number): string {
  return `oklch(${36 + 54 * share}% 0.13 ${300 - 200 * share})`;
}

export function axisLabels({ metric, min, max }: Omit<Axis, "cells">, className: string): HTMLElement {
  return element(
    "div",
    `axis ${className}`,
    ...[formatNumber(min), metric, formatNumber(max)].map((text) => element("span", "", text)),
  );
}

export function heatMap({ x, y, fitness, axes }: MapData): HTMLElement {
  const values = fitness.filter((value) => value !== null);
  const lowest = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  const highest = values.reduce((most, value) => Math.max(most, value), lowest);
  const canvas = createCanvas(x.cells, y.cells);
  const context = contextOf(canvas);
  fitness.forEach((value, cell) => {
    if (value === null) return;
    context.fillStyle = colourOf(highest > lowest ? (value - lowest) / (highest - lowest) : 1);
    context.fillRect(cell % x.cells, y.cells - 1 - Math.floor(cell / x.cells), 1, 1);
  });
  canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
    const column = Math.floor((offsetX / canvas.clientWidth) * x.cells);
    const row = y.cells - 1 - Math.floor((offsetY / canvas.clientHeight) * y.cells);
    canvas.title = `fitness ${formatNumber(fitness[row * x.cells + column] ?? null)}`;
  });

  const others = axes.slice(2).map(({ metric }) => metric);
  const ramp = element("span", "ramp");
  ramp.style.background = `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map(colourOf).join()})`;
  return element(
    "article",
    "card",
    element(
      "header",
      "",
      element("h3", "", "Map"),
      element("span", "quiet", `${values.length} of ${fitness.length} cells filled`),
    ),
    element("div", "heat-map", axisLabels(y, "upright"), canvas, element("span", ""), axisLabels(x, "")),
    element("p", "scale quiet", `fitness ${formatNumber(lowest)}`, ramp, formatNumber(highest)),
    others.length > 0 &&
      element("p", "scale quiet", `Each cell shows its best over all of ${others.join(", ")}.`),
  );
}
