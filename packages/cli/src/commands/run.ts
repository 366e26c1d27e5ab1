import { evolve, type Registry, type RunResult, type StopReason } from "@evolevel/core";
import type { Command } from "commander";
import { addConfigOptions, type ConfigOptions, chooseConfig, DEFAULT_PRESET } from "../choose-config.js";
import { INTERRUPTED } from "../exit-codes.js";
import { RunFolder, unusedRunPath } from "../files/run-folder.js";
import { abortOnInterrupt } from "../interrupts.js";
import { jsonOption, wholeNumber } from "../options.js";
import { formatCount, formatSeconds, formatValue, plural } from "../terminal/format.js";
import { viewLevel } from "../terminal/level-view.js";
import { print, printable, printJson, tell, warn } from "../terminal/output.js";
import { type ProgressView, showProgress } from "../terminal/progress.js";

interface RunOptions extends ConfigOptions {
  readonly workers?: number;
  readonly out?: string;
}

/** The ends that a user may not expect. */
const EARLY_ENDS: Partial<Record<StopReason, string>> = {
  fitness: "Stopped because the target fitness was reached.",
  stagnation: "Stopped because the best fitness had stagnated.",
  idle: "Stopped because nothing new was being measured: every child was a copy of a parent.",
  aborted: "Interrupted; these are the best levels so far.",
};

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("evolve levels")
    .argument("[preset-or-file]", "a preset's name, or a TOML or JSON config", DEFAULT_PRESET);
  addConfigOptions(command)
    .addOption(wholeNumber("--workers <n>", "how many threads (default: the cores available)", 1))
    .option("--out <dir>", "the run folder (default: runs/NAME-SEED)")
    .addOption(jsonOption())
    .action(run);
}

async function run(source: string, options: RunOptions): Promise<void> {
  const { name, registry, config } = await chooseConfig(source, options);
  let folder!: RunFolder;
  let progress: ProgressView | undefined;
  const result = await evolve(registry, config, {
    workers: options.workers,
    signal: abortOnInterrupt(),
    onStart(seeded, workers) {
      folder = RunFolder.create(options.out ?? unusedRunPath(name, seeded.seed), seeded);
      const { seed, population, size } = seeded;
      tell(
        `${name}: seed ${seed}, population ${formatCount(population)}, ${size}, ${plural(workers, "worker")}`,
      );
      progress = showProgress(seeded.stop);
    },
    onGeneration(generation) {
      folder.addGeneration(generation);
      progress?.update(generation);
    },
  }).finally(() => progress?.finish());

  folder.writeConfig(result.config);
  const levels = folder.writeLevels(result.levels);
  const earlyEnd = EARLY_ENDS[result.stoppedBy];
  if (earlyEnd) tell(earlyEnd);
  result.warnings.forEach(warn);
  if (options.json) {
    const { generations, evaluations, seconds, bestFitness, stoppedBy } = result;
    const { seed } = result.config;
    printJson({
      generations,
      evaluations,
      seconds,
      bestFitness,
      levels,
      seed,
      stoppedBy,
      folder: folder.path,
    });
  } else summarise(registry, result, folder.path);
  if (result.stoppedBy === "aborted") process.exitCode = INTERRUPTED;
}

function summarise(registry: Registry, result: RunResult, folder: string): void {
  const { config, levels, generations, evaluations, seconds, bestFitness } = result;
  if (process.stdout.isTTY && levels.length > 0) {
    const { legend } = registry.domains.get(registry.encodings.get(config.encoding.name).domain);
    print(`\n${viewLevel(levels[0].level, legend, process.stdout.columns || 80)}\n`);
  }
  print(`Best fitness ${formatValue(bestFitness)} after ${plural(generations, "generation")}.`);
  print(`Measured ${plural(evaluations, "level")} in ${formatSeconds(seconds)}.`);
  print(`Wrote ${plural(levels.length, "level")} to ${printable(folder)}`);
}
