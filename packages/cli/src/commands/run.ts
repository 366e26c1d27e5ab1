import type { Command } from "commander";
import { addConfigOptions, chooseConfig, DEFAULT_PRESET } from "../choose-config.js";
import { jsonOption, workersOption } from "../options.js";
import { runReplicates } from "../runs/replicates.js";
import type { RunOptions } from "../runs/run-options.js";
import { runSingle } from "../runs/single.js";

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("evolve levels")
    .argument("[preset-or-file]", "a preset's name, or a TOML or JSON config", DEFAULT_PRESET);
  addConfigOptions(command)
    .addOption(workersOption())
    .option("--out <dir>", "the run folder (default: runs/NAME-SEED)")
    .addOption(jsonOption())
    .action(async (source: string, options: RunOptions) => {
      const chosen = await chooseConfig(source, options);
      await (chosen.config.runs > 1 ? runReplicates : runSingle)(chosen, options);
    });
}
