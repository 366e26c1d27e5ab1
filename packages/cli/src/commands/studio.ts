import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { addShapeOptions, type ConfigOptions, DEFAULT_PRESET } from "../config-options.js";
import { isConfigFile } from "../files/config-source.js";
import { inFile } from "../files/each-file.js";
import { MOST_LEVEL_MEBIBYTES } from "../files/level-file.js";
import { levelFilesAt } from "../files/level-paths.js";
import { readText } from "../files/read-text.js";
import { refuseToOverwrite } from "../files/replace-file.js";
import { CONFIG_FILE } from "../files/run-folder.js";
import { configBeside } from "../files/run-of-level.js";
import { presentPage } from "../open-page.js";
import { jsonOption } from "../options.js";
import { warn } from "../terminal/output.js";

interface StudioOptions extends ConfigOptions {
  readonly out?: string;
}

/** The preset or the config to work under, and the level or the project to open. */
interface Sources {
  readonly config: string;
  readonly file?: string;
}

export function addStudioCommand(program: Command): void {
  const command = program
    .command("studio")
    .description("draw some of a level in a browser, and evolve the rest")
    .argument(
      "[preset-or-file]",
      "a preset, a config, a level, a saved project or a run folder",
      DEFAULT_PRESET,
    )
    .option("--out <file>", "only write the page");
  addShapeOptions(command).addOption(jsonOption()).action(studio);
}

/** A run opens with its best level, if it has one yet. */
function sourcesInFolder(folder: string): Sources {
  const config = join(folder, CONFIG_FILE);
  if (!existsSync(config)) return { config: DEFAULT_PRESET, file: levelFilesAt(folder)[0] };
  return { config, file: existsSync(join(folder, "levels", "01.txt")) ? levelFilesAt(folder)[0] : undefined };
}

function sourcesOf(source: string): Sources {
  if (existsSync(source) && statSync(source).isDirectory()) return sourcesInFolder(source);
  return isConfigFile(source)
    ? { config: configBeside(source) ?? DEFAULT_PRESET, file: source }
    : { config: source };
}

async function studio(source: string, options: StudioOptions): Promise<void> {
  // It brings esbuild, which no other command should wait for.
  const { peekFile, renderStudio } = await import("@evolevel/studio");
  const { config: usual, file: path = "" } = sourcesOf(source);
  const file = path && {
    name: basename(path),
    legend: options.legend,
    ...inFile(path, () => readText(path, MOST_LEVEL_MEBIBYTES)),
  };
  const found = file ? inFile(path, () => peekFile(file)) : undefined;
  const plugin = [
    ...(found?.kind === "project" ? (found.config.plugins ?? []) : []),
    ...(options.plugin ?? []),
  ];
  const { name, registry, config } = await chooseConfig(found?.kind === "config" ? path : usual, {
    ...options,
    plugin,
  });
  if (options.out) refuseToOverwrite(options.out, [path, usual]);

  const opened = file && found?.kind !== "config" ? file : undefined;
  const { html, warnings } = await renderStudio(registry, { name, config, file: opened });
  for (const warning of warnings) warn(`${path}: ${warning}`);
  await presentPage(html, "studio", source, options);
}
