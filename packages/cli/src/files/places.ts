// Links each delivered file to its cell in a MAP-Elites archive, or to its point on a Pareto front.
import type { EliteMap, Front, RunResult } from "@evolevel/core";
import { formatCsv } from "./csv.js";

export interface Place {
  readonly file: string;
  /** The level's cell, as an index from 0 along each axis of the archive. */
  readonly cell?: readonly number[];
  /** The level's value in each objective, if the level is on the front. */
  readonly objectives?: Readonly<Record<string, number>>;
}

/** `files` has the path of each of the result's levels. */
export function placesOf({ levels, front }: RunResult, files: readonly string[]): Place[] {
  return levels.map(({ cell, point }, place) => {
    const values = point === undefined ? undefined : front?.points[point].values;
    const objectives = values && front?.objectives.map(({ metric }, i) => [metric, values[i]]);
    return { file: files[place], cell, objectives: objectives && Object.fromEntries(objectives) };
  });
}

/** A row for each filled cell: its lower edge on each axis, its fitness and, with `--levels all`, its file. */
export function archiveCsv({ axes, cells }: EliteMap, result: RunResult, files: readonly string[]): string {
  const { levels, config } = result;
  const fileAt = new Map(levels.map(({ cell }, place) => [String(cell), files[place]]));
  const withFile = (row: (number | string)[], file: string): typeof row =>
    config.delivery.all ? [...row, file] : row;
  const rows = cells.map(({ cell, fitness }) => {
    const edges = axes.map(({ min, max, cells: steps }, i) => min + (cell[i] * (max - min)) / steps);
    return withFile([...edges, fitness], fileAt.get(String(cell)) ?? "");
  });
  return formatCsv([
    withFile(["x", "y", ...axes.slice(2).map(({ metric }) => metric), "fitness"], "file"),
    ...rows,
  ]);
}

/** A row for each point: its value in each objective, and its file if it was delivered. */
export function frontCsv({ objectives, points }: Front, result: RunResult, files: readonly string[]): string {
  const fileAt = new Map(result.levels.map(({ point }, place) => [point, files[place]]));
  const rows = points.map(({ values }, point) => [...values, fileAt.get(point) ?? ""]);
  return formatCsv([[...objectives.map(({ metric }) => metric), "file"], ...rows]);
}
