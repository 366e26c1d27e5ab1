// The flags that change a config, and the `key=value` settings that they stand for.
import { InputError } from "@evolevel/core";
import type { Command } from "commander";
import {
  type CommonOptions,
  duration,
  legendOption,
  meterOption,
  pluginOption,
  repeatable,
  wholeNumber,
  wholeNumberOrAll,
} from "./options.js";

export const DEFAULT_PRESET = "platformer";

export interface Budget {
  readonly generations?: number;
  readonly evaluations?: number;
  readonly time?: number;
}

export interface ConfigOptions extends CommonOptions, Budget {
  readonly population?: number;
  readonly seed?: number;
  readonly size?: string;
  readonly levels?: number | "all";
  readonly campaign?: number;
  readonly runs?: number;
  readonly islands?: number;
  readonly like?: readonly string[];
  readonly start?: readonly string[];
  readonly keep?: string;
  readonly legend?: string;
  readonly meter?: string;
  readonly redo?: readonly string[];
  readonly set?: readonly string[];
}

export function hasBudget({ generations, evaluations, time }: Budget): boolean {
  return (generations ?? evaluations ?? time) !== undefined;
}

export function addBudgetOptions(command: Command): Command {
  return command
    .addOption(wholeNumber("--generations <n>", "stop after this many generations", 0))
    .addOption(wholeNumber("--evaluations <n>", "stop once this many levels have been measured", 1))
    .addOption(duration("--time <time>", "stop after this long, as in 30s, 5m or 2h"));
}

/** The flags that set up the search, apart from its population, budget and delivery. */
export function addShapeOptions(command: Command): Command {
  return command
    .addOption(wholeNumber("--seed <n>", "the seed (default: drawn and printed)", 0))
    .option("--size <size>", "the width and height of a level, as in 200x16")
    .addOption(wholeNumber("--islands <n>", "share the population out among this many islands", 1))
    .option("--like <files...>", "evolve toward the tile patterns of these levels")
    .option("--start <files...>", "put these levels into the first population")
    .option("--keep <file>", "keep every tile of this level but those that --redo names")
    .addOption(legendOption())
    .addOption(
      repeatable("--redo <range>", "columns as in 57..141, or with rows as in 57..141,0..7 (repeatable)"),
    )
    .addOption(meterOption("add the metrics of this program, which reads and writes a line of JSON a level"))
    .addOption(repeatable("--set <key=value>", "set any config key, as in selection.size=7 (repeatable)"))
    .addOption(pluginOption());
}

export function addConfigOptions(command: Command): Command {
  command
    .addOption(wholeNumber("--population <n>", "how many individuals", 2))
    .addOption(
      wholeNumberOrAll(
        "--levels <n>",
        'how many levels to deliver, or "all" of a map or a front (default: 10)',
      ),
    )
    .addOption(wholeNumber("--campaign <n>", "deliver this many levels, of rising difficulty", 2))
    .addOption(wholeNumber("--runs <n>", "how many replicates, each with the next seed", 1));
  return addShapeOptions(addBudgetOptions(command));
}

/** Config keys that `--set` cannot change because their files are loaded first, and the flag to use for each. */
const FLAG_KEYS: Readonly<Record<string, string>> = {
  plugins: "--plugin",
  like: "--like",
  start: "--start",
  keep: "--keep",
};

export function settingsFrom(options: ConfigOptions): string[] {
  for (const [key, flag] of Object.entries(FLAG_KEYS)) {
    const isSet = options.set?.some((setting) => setting.trim().split(/[.=\s]/)[0] === key);
    if (isSet) throw new InputError(`--set cannot change ${key}; use ${flag}.`);
  }
  const { population, seed, size, levels, campaign, runs, islands } = options;
  const given = Object.entries({ population, seed, size, levels, campaign, runs, islands }).filter(
    ([, value]) => value !== undefined,
  );
  // A budget on the command line replaces the config's: `--time 1h` must not stop at generation 50.
  const { generations, evaluations, time: seconds } = options;
  const limits = hasBudget(options) ? Object.entries({ generations, evaluations, seconds }) : [];
  return [
    ...given.map(([key, value]) => `${key}=${JSON.stringify(value)}`),
    ...(typeof levels === "number" ? ["delivery.all=false"] : []),
    ...(options.meter === undefined ? [] : [`meter=${JSON.stringify(options.meter)}`]),
    ...limits.map(([key, limit]) => `stop.${key}=${limit ?? "inf"}`),
    ...(options.set ?? []),
  ];
}
