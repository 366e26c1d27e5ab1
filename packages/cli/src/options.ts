import type { RedisAddress } from "@evolevel/cluster";
import { InputError } from "@evolevel/core";
import { type Command, Option } from "commander";

const SECONDS_IN: Readonly<Record<string, number>> = { ms: 0.001, "": 1, s: 1, m: 60, min: 60, h: 3600 };

export interface CommonOptions {
  readonly json?: boolean;
  readonly plugin?: readonly string[];
}

export interface ReadOptions extends CommonOptions {
  readonly config?: string;
  readonly from?: string;
  readonly legend?: string;
  readonly set?: readonly string[];
}

/** The flags of every command that reads levels. */
export function addReadOptions(command: Command): Command {
  return command
    .addOption(configOption("read the levels with the game of this preset or config"))
    .addOption(fromOption())
    .addOption(legendOption())
    .addOption(
      repeatable("--set <game.key=value>", "a setting of the game, as in game.jumpHeight=3 (repeatable)"),
    )
    .addOption(pluginOption())
    .addOption(jsonOption());
}

export function configOption(description: string): Option {
  return new Option("--config <preset-or-file>", description);
}

export function fromOption(): Option {
  return new Option("--from <format>", "read the level in this format (default: the one that fits best)");
}

export function legendOption(): Option {
  return new Option(
    "--legend <list>",
    "what a level file's characters or numbers mean, as in C=coin,P=powerBlock",
  ).argParser((list: string, earlier?: string) => (earlier ? `${earlier},${list}` : list));
}

export function jsonOption(): Option {
  return new Option("--json", "print the result as one JSON value");
}

export function pluginOption(): Option {
  return repeatable("--plugin <spec>", "load a plug-in by package name or path (repeatable)");
}

export function meterOption(description: string): Option {
  return new Option("--meter <command>", description);
}

export function workersOption(): Option {
  return wholeNumber(
    "--workers <n>",
    "how many threads (default: as many as the cores, the memory and the work can use)",
    1,
  );
}

export function checkpointOption(): Option {
  return wholeNumber("--checkpoint-every <n>", "generations between checkpoints (default: by time)", 1);
}

export function redisOption(description: string): Option {
  return new Option("--redis <url>", `${description}; a password may be in EVOLEVEL_REDIS_PASSWORD`);
}

export function redisAddress(url: string): RedisAddress {
  return { url, password: process.env.EVOLEVEL_REDIS_PASSWORD };
}

export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value: string, earlier: string[] = []) => [
    ...earlier,
    value,
  ]);
}

/** Throws an error that says what a flag's value must be. `part` is the text at fault, if not the whole value. */
type Refuse = (expected: string, part?: string) => never;

function parsedOption(
  flags: string,
  description: string,
  parse: (text: string, refuse: Refuse) => unknown,
): Option {
  const option = new Option(flags, description);
  return option.argParser((text: string) =>
    parse(text, (expected, part = text) => {
      throw new InputError(`${option.long} is ${JSON.stringify(part)}, but must be ${expected}.`);
    }),
  );
}

/** Takes 100000, 100_000, 100,000 and 1e5. */
function parseWholeNumber(text: string, refuse: Refuse, least: number, orElse = ""): number {
  const isNumber = /^(\d+|\d{1,3}([,_]\d{3})+|\d+(\.\d+)?e\d+)$/.test(text);
  const value = Number(text.replace(/[,_]/g, ""));
  if (isNumber && Number.isSafeInteger(value) && value >= least) return value;
  return refuse(`a whole number of at least ${least}${orElse}`, text);
}

export function wholeNumber(flags: string, description: string, least: number): Option {
  return parsedOption(flags, description, (text, refuse) => parseWholeNumber(text, refuse, least));
}

export function wholeNumberOrAll(flags: string, description: string): Option {
  return parsedOption(flags, description, (text, refuse) =>
    text === "all" ? text : parseWholeNumber(text, refuse, 1, ', or "all"'),
  );
}

/** A list of whole numbers. A comma separates two numbers, unless 000 follows it. */
export function wholeNumbers(flags: string, description: string, least: number): Option {
  return parsedOption(flags, description, (text, refuse) =>
    text.split(/,(?!000\b)/).map((part) => parseWholeNumber(part, refuse, least)),
  );
}

export function positiveNumber(flags: string, description: string): Option {
  return parsedOption(flags, description, (text, refuse) =>
    Number.isFinite(Number(text)) && Number(text) > 0 ? Number(text) : refuse("a number above 0"),
  );
}

export function duration(flags: string, description: string): Option {
  return parsedOption(flags, description, (text, refuse) => {
    const [, amount, unit = ""] = /^(\d*\.?\d+) ?(ms|s|min|m|h)?$/.exec(text) ?? [];
    return Number(amount) > 0 ? Number(amount) * SECONDS_IN[unit] : refuse("a time such as 30s, 5m or 2h");
  });
}

export function axesOption(description: string): Option {
  return parsedOption("--axes <x,y>", description, (text, refuse) => {
    const metrics = text.split(",").map((metric) => metric.trim());
    return metrics.length === 2 ? metrics : refuse("two metrics, as in linearity,leniency");
  });
}
