import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import type { Comparison, ShownLevel } from "@evolevel/viewer/node";
import { claimFolder } from "../../files/claim-folder.js";
import { formatCsv } from "../../files/csv.js";
import { lockFolder } from "../../files/folder-lock.js";
import { solveFiles } from "../../files/open-levels.js";
import { replaceFile } from "../../files/replace-file.js";
import type { ReadOptions } from "../../options.js";
import { drawingOf } from "../../pictures/art.js";
import { formatCount, plural } from "../../terminal/format.js";
import { workersFor } from "../../threads.js";
import { formatFigure, present } from "../present.js";
import { medianOf } from "../statistics/median.js";
import { type Axes, axesOf, countCells, valuesOf } from "./expressive-range.js";
import { type LevelSet, metricsOf, readSets } from "./level-set.js";

const CSV_FILE = "expressive-range.csv";
const SAMPLES = 3;

export interface LevelsOptions extends ReadOptions {
  readonly axes?: readonly string[];
  readonly workers?: number;
  readonly out?: string;
}

interface SetSummary {
  readonly name: string;
  readonly levels: number;
  /** Null for a domain without a referee. */
  readonly beaten: number | null;
  /** How many cells of the grid hold a level. */
  readonly cells: number;
  /** Each level's values on the two axes. */
  readonly points: readonly { readonly file: string; readonly x: number; readonly y: number }[];
}

function summarise({ name, levels }: LevelSet, axes: Axes): SetSummary {
  const { referee } = levels[0].registry.domains.get(levels[0].domain);
  const [x, y] = axes.map(({ metric }) => metric);
  return {
    name,
    levels: levels.length,
    beaten: referee ? levels.filter(({ attempt }) => attempt?.verdict === "beaten").length : null,
    cells: countCells(levels, axes).filter(Boolean).length,
    points: levels.map(({ file, metrics }) => ({ file, x: metrics[x], y: metrics[y] })),
  };
}

function describeSpread(values: number[]): string {
  if (values.length === 0) return "none";
  values.sort((a, b) => a - b);
  const [median, least, most] = [medianOf(values).median, values[0], values[values.length - 1]].map((value) =>
    formatFigure(value, 3),
  );
  return `${median} (${least} to ${most})`;
}

function tableOf(
  sets: readonly LevelSet[],
  summaries: readonly SetSummary[],
  axes: Axes,
): Comparison["tables"][0] {
  const [x, y] = axes;
  const rows = summaries.map(({ name, levels, beaten, cells }, place) => [
    name,
    formatCount(levels),
    beaten === null ? "no referee" : formatCount(beaten),
    String(cells),
    ...axes.map(({ metric }) => describeSpread(valuesOf(sets[place].levels, metric))),
  ]);
  return {
    title: "Levels",
    rows: [["folder", "levels", "beaten", "cells", x.metric, y.metric], ...rows],
    note: `Each metric has its median and range. Cells are those filled of a ${x.cells}x${y.cells} grid over all folders.`,
  };
}

/** Every metric of every level. */
function levelsCsv(sets: readonly LevelSet[]): string {
  const columns = metricsOf(sets.flatMap(({ levels }) => levels));
  const rows = sets.flatMap(({ name, levels }) =>
    levels.map(({ file, attempt, metrics }) => [
      name,
      file,
      attempt?.verdict ?? "",
      ...columns.map((metric) => (Number.isFinite(metrics[metric]) ? metrics[metric] : "")),
    ]),
  );
  return formatCsv([["folder", "file", "verdict", ...columns], ...rows]);
}

/** The levels with the lowest, the median and the highest value on the first axis. */
function samplesOf({ name, folder, levels }: LevelSet, [{ metric }]: Axes): Promise<ShownLevel>[] {
  const sorted = levels.toSorted((a, b) => a.metrics[metric] - b.metrics[metric]);
  const ranks = Array.from({ length: SAMPLES }, (_, i) =>
    Math.round((i * (sorted.length - 1)) / (SAMPLES - 1)),
  );
  return [...new Set(ranks)].map(async (rank) => {
    const one = sorted[rank];
    const file = relative(folder, one.file).replace(/levels[/\\]/, "");
    return {
      ...one,
      ...(await drawingOf(one.registry, one.domain)),
      name: `${name} · ${file} · ${metric}\u00a0${formatFigure(one.metrics[metric], 3)}`,
    };
  });
}

/** Locks the output folder. An earlier comparison of levels is overwritten, since it is quick to repeat. */
function claim(out: string): void {
  if (existsSync(join(out, CSV_FILE))) lockFolder(out);
  else claimFolder(out, "compare", 0);
}

/** Shows the expressive range of folders of levels, and how many levels of each folder are beaten. */
export async function compareLevels(folders: readonly string[], options: LevelsOptions): Promise<void> {
  const measured = await readSets(folders, options);
  const all = measured.flatMap(({ levels }) => levels);
  const axes = axesOf(all, options.axes);
  const { out } = options;
  if (out !== undefined) claim(out);

  const attempts = await solveFiles(all, workersFor(options.workers));
  const sets = measured.map((set) => ({
    ...set,
    levels: set.levels.map((level) => ({ ...level, attempt: attempts.get(level) })),
  }));
  const entries = sets.map((set) => summarise(set, axes));
  if (out !== undefined) replaceFile(join(out, CSV_FILE), levelsCsv(sets));
  const comparison: Comparison = {
    title: sets.map(({ name }) => name).join(" vs "),
    subtitle: plural(all.length, `${all[0].domain} level`),
    warnings: [],
    tables: [tableOf(sets, entries, axes)],
    range: { axes, entries: sets.map(({ name, levels }) => ({ name, counts: countCells(levels, axes) })) },
    levels: await Promise.all(sets.flatMap((set) => samplesOf(set, axes))),
  };
  present(comparison, out, options.json ? { entries, axes } : undefined);
}
