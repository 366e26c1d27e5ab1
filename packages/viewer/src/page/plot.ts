// The parts that scatter plots and heat maps share.
import type { Axis } from "@evolevel/core";
import { element, formatNumber } from "./dom.js";

type Scale = Omit<Axis, "cells">;

/** Where a value lies along an axis, as a CSS percentage. */
export function percentAlong(value: number, { min, max }: Scale): string {
  return `${max > min ? (100 * (value - min)) / (max - min) : 50}%`;
}

export function scatter(dots: readonly HTMLElement[]): HTMLElement {
  return element("div", "scatter", element("div", "", ...dots));
}

export function axisLabels({ metric, min, max }: Scale, className = ""): HTMLElement {
  const labels = [formatNumber(min), metric, formatNumber(max)];
  return element("div", `axis ${className}`, ...labels.map((text) => element("span", "", text)));
}

export function withAxes(plot: HTMLElement, x: Scale, y: Scale): HTMLElement {
  return element("div", "heat-map", axisLabels(y, "upright"), plot, element("span", ""), axisLabels(x));
}
