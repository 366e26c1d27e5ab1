import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@evolevel/core";
import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { resumeComparison } from "../compare/experiment/compare-runs.js";
import { readManifest } from "../compare/experiment/manifest.js";
import { addBudgetOptions, type ConfigOptions } from "../config-options.js";
import { lockFolder } from "../files/folder-lock.js";
import { CONFIG_FILE } from "../files/run-folder.js";
import { addLaunchOptions, type LaunchOptions, launch } from "../launch/launch.js";
import { meterOption, pluginOption } from "../options.js";

type ResumeOptions = ConfigOptions & LaunchOptions;

export function addResumeCommand(program: Command): void {
  const command = program
    .command("resume")
    .description("continue a run or a comparison; --generations sets a run's new total")
    .argument("<dir>", "the folder of a run or a comparison")
    .addOption(pluginOption())
    .addOption(meterOption("run this program in place of the run's meter"));
  addLaunchOptions(addBudgetOptions(command)).action(resume);
}

async function resume(folder: string, options: ResumeOptions): Promise<void> {
  const manifest = readManifest(folder);
  if (manifest) return resumeComparison(folder, manifest, options);
  const path = join(folder, CONFIG_FILE);
  if (!existsSync(path)) throw new InputError(`${folder} is not a run folder: there is no ${path}.`);
  lockFolder(folder);
  await launch({ ...(await chooseConfig(path, options)), name: folder }, options, () => folder);
}
