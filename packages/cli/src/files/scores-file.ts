// A run's scores.csv: each delivered level's fitness and metrics. Only here do those of its genome outlive the run.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { DeliveredLevel, Metrics } from "@evolevel/core";
import { formatCsv, parseCsv } from "./csv.js";

export const SCORES_FILE = "scores.csv";

export function scoresCsv(levels: readonly DeliveredLevel[], files: readonly string[]): string {
  const names = [...new Set(levels.flatMap(({ metrics }) => Object.keys(metrics)))];
  const rows = levels.map(({ fitness, metrics }, place) => [
    files[place],
    fitness,
    ...names.map((name) => metrics[name] ?? ""),
  ]);
  return formatCsv([["file", "fitness", ...names], ...rows]);
}

/** Returns a function that gives the metrics which a run noted for a level file, if it lies in a run that has them. */
export function storedMetrics(): (file: string) => Metrics | undefined {
  const tables = new Map<string, string[][]>();
  return (file) => {
    const path = join(dirname(file), "..", SCORES_FILE);
    if (!tables.has(path)) tables.set(path, existsSync(path) ? parseCsv(readFileSync(path, "utf8")) : []);
    const [names, ...rows] = tables.get(path) as string[][];
    const row = rows.find(([name]) => name === `levels/${basename(file)}`);
    const entries = row?.map((cell, column) => [names[column], Number.parseFloat(cell)] as const);
    return entries && Object.fromEntries(entries.filter(([, value]) => Number.isFinite(value)));
  };
}
