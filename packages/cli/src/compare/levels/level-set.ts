import { readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError, type Metrics } from "@evolevel/core";
import type { ShownLevel } from "@evolevel/viewer";
import { levelFilesAt } from "../../files/level-paths.js";
import { measureLevels, type OpenLevel, openLevels, playLevels } from "../../files/open-levels.js";
import type { ReadOptions } from "../../options.js";

export type MeasuredLevel = OpenLevel & { readonly metrics: Metrics } & Pick<ShownLevel, "attempt">;

/** The levels of one folder. */
export interface LevelSet {
  readonly name: string;
  readonly folder: string;
  readonly levels: readonly MeasuredLevel[];
}

/** The levels of a folder of replicates are those of all its runs. */
function filesOf(folder: string): string[] {
  const runs = readdirSync(folder).filter((name) => /^run-\d+$/.test(name));
  if (runs.length === 0) return levelFilesAt(folder);
  return runs
    .sort()
    .filter((run) => readdirSync(join(folder, run)).includes("levels"))
    .flatMap((run) => levelFilesAt(join(folder, run)));
}

/** A file at fault is reported and left out. */
export async function readSet(name: string, folder: string, options: ReadOptions): Promise<LevelSet> {
  const measured = measureLevels(await openLevels(filesOf(folder), options));
  if (measured.size === 0) throw new InputError(`${folder} holds no level that can be measured.`);
  return { name, folder, levels: Array.from(measured, ([level, metrics]) => ({ ...level, metrics })) };
}

export async function withAttempts(sets: readonly LevelSet[], workers?: number): Promise<LevelSet[]> {
  const attempts = await playLevels(
    sets.flatMap(({ levels }) => levels),
    workers,
  );
  return sets.map((set) => ({
    ...set,
    levels: set.levels.map((level) => ({ ...level, attempt: attempts.get(level) })),
  }));
}
