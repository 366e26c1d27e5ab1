import { InputError } from "@evolevel/core";
import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { compareRuns } from "../compare/experiment/compare-runs.js";
import { readManifest } from "../compare/experiment/manifest.js";
import { DEFAULT_RUNS, planEntries } from "../compare/experiment/plan.js";
import { compareLevels, type LevelsOptions } from "../compare/levels/compare-levels.js";
import { addConfigOptions, type ConfigOptions } from "../config-options.js";
import { isFolder } from "../files/path-kind.js";
import type { LaunchOptions } from "../launch/launch.js";
import { openRegistry } from "../open-registry.js";
import { axesOption, checkpointOption, jsonOption, workersOption } from "../options.js";

type CompareOptions = ConfigOptions & LaunchOptions & LevelsOptions;

/** The flags that apply only to folders of levels, and the flags that apply to presets and configs too. */
const FOLDER_FLAGS = ["axes", "from"];
const SHARED_FLAGS = ["out", "json", "workers", "plugin", "set", "legend"];

export function addCompareCommand(program: Command): void {
  const command = program
    .command("compare")
    .description(
      `run presets or configs over the same seeds (${DEFAULT_RUNS} by default), or compare folders of levels`,
    )
    .argument("<entries...>", "presets and config files, or folders of levels");
  addConfigOptions(command)
    .option("--out <dir>", "the folder for the results, or one to go on in (default: runs/compare-SEED)")
    .addOption(axesOption("for folders: the two metrics to show"))
    .option("--from <format>", "for folders: read the levels in this format")
    .addOption(workersOption())
    .addOption(checkpointOption())
    .addOption(jsonOption())
    .action(compare);
}

/** A name that is both a folder and a preset means the folder if all entries are folders and no flag is for runs. */
async function compare(sources: string[], options: CompareOptions): Promise<void> {
  const flags = Object.keys(options).filter((key) => !SHARED_FLAGS.includes(key));
  const runFlag = flags
    .find((key) => !FOLDER_FLAGS.includes(key))
    ?.replace(/[A-Z]/g, "-$&")
    .toLowerCase();
  const other = sources.find((source) => !isFolder(source));
  if (other === undefined && !runFlag) return compareLevels(sources, options);

  const { presets } = await openRegistry(options.plugin);
  const folder = sources.find((source) => isFolder(source) && !presets.names.includes(source));
  if (folder) {
    const reason = other === undefined ? `--${runFlag} is only for presets and configs` : `${other} is not`;
    throw new InputError(`${folder} is a folder, but ${reason}; compare either folders of levels or runs.`);
  }
  const chosen = [];
  for (const source of sources) chosen.push({ ...(await chooseConfig(source, options)), source });
  const folderFlag = flags.find((key) => FOLDER_FLAGS.includes(key));
  if (folderFlag) throw new InputError(`--${folderFlag} is only for folders of levels.`);
  if (sources.length < 2)
    throw new InputError(`Name another preset or config to compare ${sources[0]} with.`);
  const stored = options.out === undefined ? undefined : readManifest(options.out);
  await compareRuns(planEntries(chosen, options, stored?.seed), options);
}
