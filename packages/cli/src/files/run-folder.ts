import { appendFileSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Config, formatConfig, type Generation, InputError, type RunResult } from "@evolevel/core";
import { writing } from "./file-error.js";
import { mapCsv } from "./map-csv.js";
import { pluginFrom } from "./plugin-paths.js";
import { replaceFile } from "./replace-file.js";
import { formatSolution, solutionPath } from "./solution-file.js";

/** No timings, so that the same seed gives the same file. */
const STATS_COLUMNS = [
  "generation",
  "evaluations",
  "best",
  "mean",
  "worst",
  "diversity",
  "feasible",
] as const;

/** Small mazes make thousands of generations a second, which is too many to write one at a time. */
const SECONDS_BETWEEN_WRITES = 0.25;

/** `runs/NAME-SEED`, with a number after it if that is taken. */
export function unusedRunPath(name: string, seed: number): string {
  const stem = join("runs", `${name.replace(/[^\p{L}\p{N}_-]+/gu, "-")}-${seed}`);
  let path = stem;
  for (let attempt = 2; existsSync(path); attempt++) path = `${stem}-${attempt}`;
  return path;
}

/** 01 for the first of a few, and 001 for the first of hundreds, so that names sort. */
export function numbered(index: number, count: number): string {
  return String(index + 1).padStart(Math.max(2, String(count).length), "0");
}

function configText(folder: string, config: Config): string {
  return formatConfig({ ...config, plugins: config.plugins?.map((plugin) => pluginFrom(folder, plugin)) });
}

/** Makes a new or empty folder ours, by writing the config into it. */
export function claimFolder(path: string, config: Config): void {
  if (existsSync(path) && (!statSync(path).isDirectory() || readdirSync(path).length > 0)) {
    throw new InputError(`${path} is in use already; give --out a new or empty folder.`);
  }
  writing(path, () => {
    mkdirSync(path, { recursive: true });
    // Of two runs that start at once, only one can make this file.
    writeFileSync(join(path, "config.toml"), configText(path, config), { flag: "wx" });
  });
}

export class RunFolder {
  readonly path: string;
  #unwritten = `${STATS_COLUMNS.join(",")}\n`;
  #writtenAt = Number.NEGATIVE_INFINITY;

  private constructor(path: string) {
    this.path = path;
  }

  static create(path: string, config: Config): RunFolder {
    claimFolder(path, config);
    return new RunFolder(path);
  }

  addGeneration(generation: Generation): void {
    const cells = STATS_COLUMNS.map((column) =>
      Number.isFinite(generation[column]) ? generation[column] : "",
    );
    this.#unwritten += `${cells.join(",")}\n`;
    if (generation.seconds - this.#writtenAt < SECONDS_BETWEEN_WRITES) return;
    this.#writtenAt = generation.seconds;
    this.#writeStats();
  }

  /** Writes all that is left, and returns the paths of the levels, best first. */
  finish({ config, levels, map }: RunResult): string[] {
    this.#writeStats();
    if (map) replaceFile(join(this.path, "map.csv"), mapCsv(map));
    replaceFile(join(this.path, "config.toml"), configText(this.path, config));
    const folder = join(this.path, "levels");
    writing(folder, () => mkdirSync(folder, { recursive: true }));
    return levels.map(({ text, attempt }, place) => {
      const path = join(folder, `${numbered(place, levels.length)}.txt`);
      replaceFile(path, text);
      if (attempt?.solution !== undefined) replaceFile(solutionPath(path), formatSolution(attempt.solution));
      return path;
    });
  }

  #writeStats(): void {
    const path = join(this.path, "stats.csv");
    writing(path, () => appendFileSync(path, this.#unwritten));
    this.#unwritten = "";
  }
}
