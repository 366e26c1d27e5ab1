import { formatConfig } from "@evolevel/core";
import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { addConfigOptions, type ConfigOptions } from "../config-options.js";
import { pluginFrom } from "../files/plugin-paths.js";
import { jsonOption } from "../options.js";
import { print, printJson } from "../terminal/output.js";

export function addShowCommand(program: Command): void {
  const command = program
    .command("show")
    .description("print a preset as a TOML file to edit")
    .argument("<preset>", "a preset's name, or a config file to print with its defaults");
  addConfigOptions(command).addOption(jsonOption()).action(show);
}

async function show(source: string, options: ConfigOptions): Promise<void> {
  const { config: whole } = await chooseConfig(source, options);
  const config = whole.meterFolder ? { ...whole, meterFolder: pluginFrom(".", whole.meterFolder) } : whole;
  if (options.json) printJson(config);
  else print(formatConfig(config).trimEnd());
}
