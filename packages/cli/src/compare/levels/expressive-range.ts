// How levels spread over two metrics, on one grid for all folders.
import { type Axis, InputError, suggest } from "@evolevel/core";
import { tell } from "../../terminal/output.js";
import { type MeasuredLevel, metricsOf } from "./level-set.js";

const CELLS = 12;

export type Axes = readonly [x: Axis, y: Axis];

export function valuesOf(levels: readonly MeasuredLevel[], metric: string): number[] {
  return levels.map(({ metrics }) => metrics[metric]).filter(Number.isFinite);
}

/** The default axes if a domain names none: the two metrics with the most distinct values. */
function mostVaried(levels: readonly MeasuredLevel[], known: readonly string[]): string[] {
  const variety = new Map(known.map((metric) => [metric, new Set(valuesOf(levels, metric)).size]));
  const [x, y = x] = known.toSorted((a, b) => Number(variety.get(b)) - Number(variety.get(a)));
  tell(`Showing ${x} and ${y}, which vary most among these levels; --axes chooses others.`);
  return [x, y];
}

function axisOver(levels: readonly MeasuredLevel[], metric: string): Axis {
  const values = valuesOf(levels, metric).sort((a, b) => a - b);
  if (values.length === 0)
    throw new InputError(`No level has a number for ${metric}; --axes chooses others.`);
  return { metric, min: values[0], max: values[values.length - 1], cells: CELLS };
}

/** The two axes: the requested metrics, or else the domain's defaults. Each axis spans the values of all levels. */
export function axesOf(levels: readonly MeasuredLevel[], asked?: readonly string[]): Axes {
  const [{ registry, domain, file }] = levels;
  const ofOtherGame = levels.find((level) => level.domain !== domain);
  if (ofOtherGame) {
    throw new InputError(
      `${file} is a ${domain} level and ${ofOtherGame.file} a ${ofOtherGame.domain} level, but only levels of one game can be compared.`,
    );
  }
  const { metrics, expressiveRange } = registry.domains.get(domain);
  const known = metricsOf(levels);
  const [x, y] = (asked ?? expressiveRange ?? mostVaried(levels, Object.keys(metrics))).map((metric) => {
    if (known.includes(metric)) return axisOver(levels, metric);
    throw new InputError(`There is no ${domain} metric ${JSON.stringify(metric)}; ${suggest(metric, known)}`);
  });
  return [x, y];
}

function stepOf({ metrics }: MeasuredLevel, { metric, min, max, cells }: Axis): number {
  if (!Number.isFinite(metrics[metric])) return Number.NaN;
  const share = max > min ? (metrics[metric] - min) / (max - min) : 0.5;
  return Math.min(cells - 1, Math.floor(share * cells));
}

/** How many levels lie in each cell, row by row from the lowest y. Levels that lack a metric are skipped. */
export function countCells(levels: readonly MeasuredLevel[], [x, y]: Axes): number[] {
  const counts = new Array<number>(x.cells * y.cells).fill(0);
  for (const level of levels) {
    const cell = stepOf(level, y) * x.cells + stepOf(level, x);
    if (!Number.isNaN(cell)) counts[cell]++;
  }
  return counts;
}
