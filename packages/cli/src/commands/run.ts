import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { addConfigOptions, type ConfigOptions, DEFAULT_PRESET } from "../config-options.js";
import { claimFolder } from "../files/claim-folder.js";
import { addLaunchOptions, type LaunchOptions, launch } from "../launch/launch.js";

interface RunOptions extends ConfigOptions, LaunchOptions {
  readonly out?: string;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("evolve levels")
    .argument("[preset-or-file]", "a preset's name, or a TOML or JSON config", DEFAULT_PRESET);
  addConfigOptions(command).option("--out <dir>", "the run folder (default: runs/NAME-SEED)");
  addLaunchOptions(command).action(async (source: string, options: RunOptions) => {
    const chosen = await chooseConfig(source, options);
    await launch(chosen, options, (seed) => claimFolder(options.out, chosen.name, seed));
  });
}
