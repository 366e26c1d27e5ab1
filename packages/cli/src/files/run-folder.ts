import { appendFileSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Config, type DeliveredLevel, formatConfig, type Generation, InputError } from "@evolevel/core";
import { writing } from "./file-error.js";
import { pluginFrom } from "./plugin-paths.js";
import { replaceFile } from "./replace-file.js";

/** No timings, so that the same seed gives the same file. */
const STATS_COLUMNS = ["generation", "evaluations", "best", "mean", "worst", "diversity"] as const;

/** `runs/NAME-SEED`, with a number after it if that is taken. */
export function unusedRunPath(name: string, seed: number): string {
  const stem = join("runs", `${name.replace(/[^\p{L}\p{N}_-]+/gu, "-")}-${seed}`);
  let path = stem;
  for (let attempt = 2; existsSync(path); attempt++) path = `${stem}-${attempt}`;
  return path;
}

export class RunFolder {
  readonly path: string;
  readonly #stats: string;

  private constructor(path: string) {
    this.path = path;
    this.#stats = join(path, "stats.csv");
  }

  static create(path: string, config: Config): RunFolder {
    if (existsSync(path) && (!statSync(path).isDirectory() || readdirSync(path).length > 0)) {
      throw new InputError(`${path} is in use already; give --out a new or empty folder.`);
    }
    const folder = new RunFolder(path);
    writing(path, () => {
      mkdirSync(path, { recursive: true });
      // Of two runs that start at once, only one can make this file.
      writeFileSync(folder.#stats, `${STATS_COLUMNS.join(",")}\n`, { flag: "wx" });
    });
    folder.writeConfig(config);
    return folder;
  }

  writeConfig(config: Config): void {
    const plugins = config.plugins?.map((plugin) => pluginFrom(this.path, plugin));
    replaceFile(join(this.path, "config.toml"), formatConfig({ ...config, plugins }));
  }

  addGeneration(generation: Generation): void {
    const cells = STATS_COLUMNS.map((column) =>
      Number.isFinite(generation[column]) ? generation[column] : "",
    );
    writing(this.#stats, () => appendFileSync(this.#stats, `${cells.join(",")}\n`));
  }

  /** Returns the paths, best first. */
  writeLevels(levels: readonly DeliveredLevel[]): string[] {
    const folder = join(this.path, "levels");
    writing(folder, () => mkdirSync(folder, { recursive: true }));
    const digits = Math.max(2, String(levels.length).length);
    return levels.map(({ text }, place) => {
      const path = join(folder, `${String(place + 1).padStart(digits, "0")}.txt`);
      replaceFile(path, text);
      return path;
    });
  }
}
