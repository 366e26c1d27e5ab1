import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Config, formatConfig, InputError, type Registry, type RunResult } from "@evolevel/core";
import { renderPng, renderReport } from "@evolevel/viewer";
import { writing } from "./file-error.js";
import { mapCsv } from "./map-csv.js";
import { pluginFrom } from "./plugin-paths.js";
import { replaceFile } from "./replace-file.js";
import { formatSolution, solutionPath } from "./solution-file.js";
import { StatsFile } from "./stats-file.js";

/** More than a chart has pixels for. */
const POINTS_ON_A_CURVE = 1500;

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
  readonly stats: StatsFile;

  constructor(path: string) {
    this.path = path;
    this.stats = new StatsFile(join(path, "stats.csv"));
  }

  /** Writes all that is left, and returns the paths of the levels, best first. */
  finish(registry: Registry, result: RunResult): string[] {
    const { config, map } = result;
    const { domain } = registry.encodings.get(config.encoding.name);
    const { legend } = registry.domains.get(domain);
    const levels = result.levels.map((delivered, place) => ({
      ...delivered,
      domain,
      legend,
      name: numbered(place, result.levels.length),
    }));
    const text = configText(this.path, config);
    this.stats.flush();
    replaceFile(join(this.path, "config.toml"), text);
    if (map) replaceFile(join(this.path, "map.csv"), mapCsv(map));

    const folder = join(this.path, "levels");

    const paths = levels.map((level) => {
      const path = join(folder, `${level.name}.txt`);
      replaceFile(path, level.text);
      replaceFile(join(folder, `${level.name}.png`), renderPng(level));
      if (level.attempt?.solution !== undefined)
        replaceFile(solutionPath(path), formatSolution(level.attempt.solution));
      return path;
    });
    const history = this.stats.sample(result.generations, POINTS_ON_A_CURVE);
    replaceFile(join(this.path, "report.html"), renderReport({ result, levels, history, configText: text }));
    return paths;
  }
}
