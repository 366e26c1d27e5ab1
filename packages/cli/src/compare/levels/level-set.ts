import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError, type Metrics, type Registry } from "@evolevel/core";
import type { ShownLevel } from "@evolevel/viewer/node";
import { levelFilesAt } from "../../files/level-paths.js";
import { measureLevels, type OpenLevel, openLevels, registryFor } from "../../files/open-levels.js";
import { reportedMetrics } from "../../files/reported-levels.js";
import { configBeside } from "../../files/run-of-level.js";
import type { ReadOptions } from "../../options.js";
import { readManifest } from "../experiment/manifest.js";
import { uniqueNames } from "../names.js";

export type MeasuredLevel = OpenLevel & { readonly metrics: Metrics } & Pick<ShownLevel, "attempt">;

/** The levels of one folder. */
export interface LevelSet {
  readonly name: string;
  readonly folder: string;
  readonly levels: readonly MeasuredLevel[];
}

/** The names of the metrics that any of the levels has. */
export function metricsOf(levels: readonly MeasuredLevel[]): string[] {
  return [...new Set(levels.flatMap(({ metrics }) => Object.keys(metrics)))];
}

/** A folder's level files. For a folder of replicates, these are the levels of all its runs. */
function filesOf(folder: string, registry: Registry): string[] {
  const runs = readdirSync(folder).filter((name) => /^run-\d+$/.test(name));
  if (runs.length === 0) return levelFilesAt(folder, registry);
  return runs
    .sort()
    .filter((run) => existsSync(join(folder, run, "levels")))
    .flatMap((run) => levelFilesAt(join(folder, run), registry));
}

async function readSet(name: string, folder: string, options: ReadOptions): Promise<LevelSet> {
  const measured = await measureLevels(
    await openLevels(filesOf(folder, await registryFor(options)), options),
  );
  if (measured.size === 0) throw new InputError(`${folder} holds no level that can be measured.`);
  // The metrics of a genome or of an outside meter cannot be measured from a file, so they come from the report.
  const noted = reportedMetrics();
  const levels = Array.from(measured, ([level, metrics]) => ({
    ...level,
    metrics: { ...(configBeside(level.file) && noted(level)), ...metrics },
  }));
  return { name, folder, levels };
}

/** Reads a set from each folder, or from each entry of a comparison's folder. A bad file is reported and skipped. */
export async function readSets(paths: readonly string[], options: ReadOptions): Promise<LevelSet[]> {
  const sources = paths.flatMap(
    (path) =>
      readManifest(path)?.entries.map(({ name, folder }) => ({ name, source: join(path, folder) })) ?? {
        name: basename(resolve(path)),
        source: path,
      },
  );
  const names = uniqueNames(sources);
  const sets: LevelSet[] = [];
  for (const [place, { source }] of sources.entries())
    sets.push(await readSet(names[place], source, options));
  return sets;
}
