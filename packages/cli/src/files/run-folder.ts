import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  type CheckpointOptions,
  type Config,
  formatConfig,
  InputError,
  type Registry,
  type RunResult,
} from "@evolevel/core";
import { renderReport, type ShownLevel } from "@evolevel/viewer/node";
import type { Budget } from "../config-options.js";
import { drawingOf } from "../pictures/art.js";
import type { PicturePool } from "../pictures/picture-pool.js";
import { warn } from "../terminal/output.js";
import { keepEditedLevels } from "./edited-levels.js";
import { archiveCsv, frontCsv } from "./places.js";
import { pluginFrom } from "./plugin-paths.js";
import { replaceFile } from "./replace-file.js";
import { type LevelSource, REPORT_FILE } from "./reported-levels.js";
import { formatSolution, solutionPath } from "./solution-file.js";
import { StatsFile } from "./stats-file.js";

export const CONFIG_FILE = "config.toml";
const CHECKPOINT_FILE = "checkpoint.bin";
const LEVEL_FILE = /^\d+\.(txt|png|solution\.json)(\.tmp)?$/;

/** More points than a chart has pixels for. */
const POINTS_ON_A_CURVE = 1500;

/** A number from 1, padded so that names sort: 01 if there are a few, and 001 if there are hundreds. */
export function numbered(index: number, count: number): string {
  return String(index + 1).padStart(Math.max(2, String(count).length), "0");
}

/** Returns the text that it wrote. */
export function writeConfig(folder: string, config: Config): string {
  const text = formatConfig({
    ...config,
    plugins: config.plugins?.map((plugin) => pluginFrom(folder, plugin)),
    meterFolder: config.meterFolder && pluginFrom(folder, config.meterFolder),
  });
  replaceFile(join(folder, CONFIG_FILE), text);
  return text;
}

/** The files of one run, whether it is new or resumed. */
export class RunFolder {
  readonly path: string;
  readonly stats: StatsFile;
  readonly #config: Config;
  readonly #budget: Budget;

  constructor(path: string, config: Config, budget: Budget) {
    this.#budget = budget;
    this.path = path;
    this.stats = new StatsFile(join(path, "stats.csv"));
    this.#config = config;
  }

  /** The engine's checkpoint options. Nothing is written to the folder until any existing checkpoint has loaded. */
  checkpoint(every: number | undefined, onLoad?: CheckpointOptions["onLoad"]): CheckpointOptions {
    const file = join(this.path, CHECKPOINT_FILE);
    return {
      file,
      every,
      beforeSave: () => this.stats.flush(true),
      onLoad: (from) => {
        if (from && from.evaluations > Number(this.#budget.evaluations)) {
          throw new InputError(
            `--evaluations sets a new total, but ${this.path} has measured ${from.evaluations} levels already.`,
          );
        }
        for (const name of from?.changedPlugins ?? []) {
          warn(`${name} has changed since the checkpoint, so the run may differ from an unbroken one.`);
        }
        writeConfig(this.path, this.#config);
        rmSync(`${file}.tmp`, { force: true });
        this.stats.trimTo(from?.generation ?? -1);
        onLoad?.(from);
      },
    };
  }

  /** Writes the run's final files, and returns the paths of the levels in the order of the result. */
  async finish(registry: Registry, result: RunResult, pictures: PicturePool): Promise<string[]> {
    const { domain } = registry.encodings.get(result.config.encoding.name);
    const drawing = await drawingOf(registry, domain);
    const levels = result.levels.map((delivered, place) => ({
      ...delivered,
      ...drawing,
      name: numbered(place, result.levels.length),
    }));
    // An interrupted run keeps its original budget, so that `resume` knows how far to go.
    const isInterrupted = result.stoppedBy === "aborted";
    const configText = writeConfig(this.path, isInterrupted ? this.#config : result.config);
    const command = `evolevel run ${CONFIG_FILE}${isInterrupted ? ` --generations ${result.generations}` : ""}`;
    this.stats.finish();
    const paths = await this.#writeLevels(levels, { registry, domain }, pictures);
    const files = levels.map(({ name }) => `levels/${name}.txt`);
    if (result.map) replaceFile(join(this.path, "map.csv"), archiveCsv(result.map, result, files));
    if (result.front) replaceFile(join(this.path, "front.csv"), frontCsv(result.front, result, files));
    const history = this.stats.sample(result.generations, POINTS_ON_A_CURVE);
    replaceFile(join(this.path, REPORT_FILE), renderReport({ result, levels, history, configText, command }));
    return paths;
  }

  async #writeLevels(
    levels: readonly (ShownLevel & { readonly text: string })[],
    kind: Omit<LevelSource, "file">,
    pictures: PicturePool,
  ): Promise<string[]> {
    const folder = join(this.path, "levels");
    const stale = new Set(
      (existsSync(folder) ? readdirSync(folder) : []).filter((name) => LEVEL_FILE.test(name)),
    );
    const texts = new Map(levels.map(({ name, text }) => [join(folder, `${name}.txt`), text]));
    const earlier = [...stale]
      .filter((name) => name.endsWith(".txt"))
      .map((name) => ({ ...kind, file: join(folder, name) }));
    keepEditedLevels(earlier, texts);
    const write = (name: string, content: string | Uint8Array): void => {
      replaceFile(join(folder, name), content);
      stale.delete(name);
    };
    for (const level of levels) {
      write(`${level.name}.txt`, level.text);
      if (level.attempt?.solution !== undefined)
        write(solutionPath(level.name), formatSolution(level.attempt.solution));
    }
    await pictures.draw(levels, ({ name }, png) => write(`${name}.png`, png));
    // An earlier delivery may have left more levels, or a solution that does not fit the new level.
    for (const name of stale) rmSync(join(folder, name), { force: true });
    return [...texts.keys()];
  }
}
