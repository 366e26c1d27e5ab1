import { InputError, type Playtest } from "@evolevel/core";
import type { Command } from "commander";
import { reportFile } from "../files/each-file.js";
import { byFile, hasPlaytest, openLevels, playtestFiles, warnOfGuesses } from "../files/open-levels.js";
import { addReadOptions, type ReadOptions, wholeNumber, workersOption } from "../options.js";
import { formatColumns } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";
import { workersFor } from "../threads.js";

/** How many of the deadliest tiles are listed for each level. */
const WORST_PLACES = 3;

interface PlaytestFlags extends ReadOptions {
  readonly seed?: number;
  readonly tries?: number;
  readonly workers?: number;
}

export function addPlaytestCommand(program: Command): void {
  const command = program
    .command("playtest")
    .description("let an imperfect player try each level: how hard is it, and where?")
    .argument("<files...>")
    .addOption(wholeNumber("--seed <n>", "the seed of the player's errors (default: 1)", 0))
    .addOption(
      wholeNumber("--tries <n>", "how often the simulated player tries each level (default: 400)", 1),
    )
    .addOption(workersOption());
  addReadOptions(command).action(playtest);
}

function rowOf({ file, winRate, difficulty, deaths }: Playtest & { readonly file: string }): string[] {
  const worst = deaths.toSorted((one, other) => other.count - one.count).slice(0, WORST_PLACES);
  return [
    printable(file),
    `wins ${Math.round(100 * winRate)}%`,
    `difficulty ${difficulty.toFixed(2)}`,
    worst.length > 0
      ? `dies most at ${worst.map(({ x, y, count }) => `(${x}, ${y}) ×${count}`).join(", ")}`
      : "",
  ];
}

async function playtest(files: string[], options: PlaytestFlags): Promise<void> {
  const levels = await openLevels(files, options);
  for (const { file, domain } of levels.filter((level) => !hasPlaytest(level)))
    reportFile(new InputError(`${file}: The domain "${domain}" has no playtest to try its levels.`));
  const workers = workersFor(options.workers);
  const playtests = await playtestFiles(levels, { ...options, workers });
  warnOfGuesses(levels.filter((level) => playtests.get(level)?.winRate === 0));
  const results = byFile(levels, playtests);
  if (options.json) printJson(results);
  else if (results.length > 0) print(formatColumns(results.map(rowOf)));
}
