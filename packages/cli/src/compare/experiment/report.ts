import { join } from "node:path";
import type { ShownLevel } from "@evolevel/viewer/node";
import { formatCsv } from "../../files/csv.js";
import { replaceFile } from "../../files/replace-file.js";
import { drawingOf } from "../../pictures/art.js";
import { plural } from "../../terminal/format.js";
import { present } from "../present.js";
import { analyse, type Pair } from "./analysis.js";
import { describeBudget } from "./budget.js";
import { convergenceOf } from "./convergence.js";
import { type Entry, seedOf } from "./entry.js";
import { type Records, type RunRecord, sampleOf } from "./run-record.js";
import { tablesOf } from "./tables.js";

const RUN_COLUMNS = ["bestFitness", "generations", "evaluations", "stoppedBy", "levels", "beaten"] as const;
const PAIR_COLUMNS = ["a", "b", "p", "holmP", "effect"] as const;

export function describePlan([{ config }]: readonly Entry[]): string {
  return `${plural(config.runs, "run")} each from seed ${config.seed}, ${describeBudget(config.stop)}`;
}

function runsCsv(entries: readonly Entry[], records: Records): string {
  const rows = entries.flatMap((entry, place) =>
    records[place].map((record, run) => [
      entry.name,
      seedOf(entry, run),
      ...RUN_COLUMNS.map((key) => record[key] ?? ""),
    ]),
  );
  return formatCsv([["entry", "seed", ...RUN_COLUMNS], ...rows]);
}

function pairsCsv(pairs: readonly Pair[]): string {
  const rows = pairs.map((pair) => [...PAIR_COLUMNS.map((key) => pair[key]), String(pair.isSameFitness)]);
  return formatCsv([[...PAIR_COLUMNS, "isSameFitness"], ...rows]);
}

/** The first level of the best, the median and the worst run. Showing only the best run would mislead. */
async function samplesOf(entry: Entry, records: readonly RunRecord[]): Promise<ShownLevel[]> {
  const { registry, config } = entry;
  const { art } = await drawingOf(registry, registry.encodings.get(config.encoding.name).domain);
  const ranked = [...records.keys()].sort((a, b) => records[b].bestFitness - records[a].bestFitness);
  const picks = Object.entries({ best: 0, median: Math.floor(ranked.length / 2), worst: ranked.length - 1 });
  return picks
    .filter(([, rank], i) => picks.findLastIndex(([, other]) => other === rank) === i)
    .flatMap(([word, rank]) => {
      const run = ranked[rank];
      const which = ranked.length > 1 ? `${word} run, ` : "";
      return sampleOf(records[run], `${entry.name} · ${which}seed ${seedOf(entry, run)}`) ?? [];
    })
    .map((sample) => ({ ...sample, art }));
}

/** Writes the files of a finished comparison, and prints its results. */
export async function report(
  path: string,
  entries: readonly Entry[],
  records: Records,
  warnings: readonly string[],
  json?: boolean,
): Promise<void> {
  const analysis = analyse(entries, records);
  replaceFile(join(path, "runs.csv"), runsCsv(entries, records));
  replaceFile(join(path, "pairs.csv"), pairsCsv(analysis.pairs));
  const comparison = {
    title: entries.map(({ name }) => name).join(" vs "),
    subtitle: describePlan(entries),
    warnings,
    tables: tablesOf(analysis),
    convergence: convergenceOf(path, entries, records),
    levels: (await Promise.all(entries.map((entry, place) => samplesOf(entry, records[place])))).flat(),
  };
  const { seed, runs } = entries[0].config;
  present(comparison, path, json ? { ...analysis, seed, runs } : undefined);
}
