import { existsSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import type { Registry } from "@evolevel/core";
import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { addShapeOptions, type ConfigOptions, DEFAULT_PRESET } from "../config-options.js";
import { textAt } from "../files/collections.js";
import { isConfigFile } from "../files/config-source.js";
import { inFile } from "../files/each-file.js";
import { gameOfFile } from "../files/file-games.js";
import { levelFilesAt } from "../files/level-paths.js";
import { registryFor } from "../files/open-levels.js";
import { isFolder } from "../files/path-kind.js";
import { overwriteGuard } from "../files/replace-file.js";
import { CONFIG_FILE } from "../files/run-folder.js";
import { configBeside } from "../files/run-of-level.js";
import { presentPage } from "../open-page.js";
import { fromOption, jsonOption } from "../options.js";
import { warn } from "../terminal/output.js";

interface StudioOptions extends ConfigOptions {
  readonly out?: string;
  readonly from?: string;
}

/** The preset or the config to work under, and the level or the project to open. */
interface Sources {
  readonly config: string;
  readonly path?: string;
  readonly name?: string;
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
    .addOption(fromOption())
    .option("--out <file>", "only write the page");
  addShapeOptions(command).addOption(jsonOption()).action(studio);
}

/** The studio opens a run folder at its first level, if the run has delivered any. */
function sourcesInFolder(folder: string, registry: Registry): Sources {
  const config = join(folder, CONFIG_FILE);
  if (!existsSync(config)) return { config: DEFAULT_PRESET, path: levelFilesAt(folder, registry)[0] };
  const path = existsSync(join(folder, "levels")) ? levelFilesAt(folder, registry)[0] : undefined;
  return { config, path, name: basename(resolve(folder)) };
}

async function sourcesOf(source: string, { plugin }: StudioOptions): Promise<Sources> {
  // A plug-in's folder may have the same name as its preset. The name then means the preset.
  if (isFolder(source) && !existsSync(join(source, "package.json")))
    return sourcesInFolder(source, await registryFor({ plugin }));
  const isFile = isConfigFile(source) || extname(source) !== "";
  if (!isFile) return { config: source };
  const { preset = DEFAULT_PRESET } = gameOfFile(await registryFor({ plugin }), source) ?? {};
  return { config: configBeside(source) ?? preset, path: source };
}

async function studio(source: string, options: StudioOptions): Promise<void> {
  // The studio imports esbuild, which would slow the start of every other command.
  const { peekFile, renderStudio } = await import("@evolevel/studio");
  const sources = await sourcesOf(source, options);
  const { path = "" } = sources;
  if (options.out) overwriteGuard([sources.config, path])(options.out);
  const reader = await registryFor({ plugin: options.plugin }, path);
  const text = path && inFile(path, () => textAt(reader, path)).text;
  const given = { name: basename(path), text, legend: options.legend, format: options.from };
  const found = path ? inFile(path, () => peekFile(given)) : undefined;

  const isConfig = found?.kind === "config";
  const plugin = [found?.kind === "project" && found.config.plugins, options.plugin].flatMap(
    (list) => list || [],
  );
  const { name, registry, config } = await chooseConfig(isConfig ? path : sources.config, {
    ...options,
    plugin,
  });
  const opening = found && !isConfig ? { file: given, name: sources.name } : { name: sources.name ?? name };
  const { html, warnings } = await renderStudio(registry, { ...opening, config });
  for (const warning of warnings) warn(`${path || source}: ${warning}`);
  await presentPage(html, "studio", source, options);
}
