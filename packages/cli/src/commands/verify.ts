import { type Attempt, InputError, type Registry, verifyLevels } from "@evolevel/core";
import type { Command } from "commander";
import { BAD_INPUT, FAILED } from "../exit-codes.js";
import { eachFile, inFile } from "../files/each-file.js";
import { type LevelFile, readLevelFile } from "../files/level-file.js";
import { readSolution, solutionPath } from "../files/solution-file.js";
import { openRegistry } from "../open-registry.js";
import { fromOption, jsonOption, pluginOption, type ReadOptions, workersOption } from "../options.js";
import { formatColumns } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

interface VerifyOptions extends ReadOptions {
  readonly workers?: number;
  readonly replay?: boolean;
}

type Result = { readonly file: string } & Pick<Attempt, "verdict"> & Partial<Attempt>;

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .description("play each level: can it be beaten?")
    .argument("<files...>")
    .option("--replay", "play back the solution stored beside each level, and search for none")
    .addOption(workersOption())
    .addOption(fromOption())
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(verify);
}

function playable(registry: Registry, file: string, format?: string): LevelFile {
  const level = readLevelFile(registry, file, format);
  if (registry.domains.get(level.domain).referee) return level;
  throw new InputError(`${file}: The domain "${level.domain}" has no referee to play its levels.`);
}

/** A solution that fails says nothing about whether another would win. */
function replay(registry: Registry, { file, domain, level }: LevelFile): Result {
  const path = solutionPath(file);
  return inFile(path, () => {
    const solution = readSolution(path);
    const wins = registry.domains.get(domain).referee?.replay(level, solution);
    return wins ? { file, verdict: "beaten", progress: 1, solution } : { file, verdict: "unknown" };
  });
}

async function search(
  registry: Registry,
  files: readonly string[],
  { from, workers }: VerifyOptions,
): Promise<Result[]> {
  const levels = eachFile(files, (file) => playable(registry, file, from));
  const attempts = await verifyLevels(registry, levels, workers);
  return levels.map(({ file }, index) => ({ file, ...attempts[index] }));
}

function detailOf({ verdict, progress }: Result): string {
  if (verdict === "beaten") return "";
  return progress === undefined
    ? "the stored solution does not win"
    : `got ${Math.floor(100 * progress)}% of the way`;
}

async function verify(files: string[], options: VerifyOptions): Promise<void> {
  const registry = await openRegistry(options.plugin);
  const results = options.replay
    ? eachFile(files, (file) => replay(registry, playable(registry, file, options.from)))
    : await search(registry, files, options);
  if (options.json) printJson(results);
  else if (results.length > 0) {
    print(formatColumns(results.map((result) => [printable(result.file), result.verdict, detailOf(result)])));
  }
  if (results.length < files.length) process.exitCode = BAD_INPUT;
  else if (results.some(({ verdict }) => verdict !== "beaten")) process.exitCode = FAILED;
}
