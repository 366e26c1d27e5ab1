import { type Attempt, InputError } from "@evolevel/core";
import type { Command } from "commander";
import { FAILED } from "../exit-codes.js";
import { eachFile, inFile, reportFile } from "../files/each-file.js";
import { byFile, type OpenLevel, openLevels, solveFiles } from "../files/open-levels.js";
import { readSolution, solutionPath } from "../files/solution-file.js";
import { addReadOptions, type ReadOptions, workersOption } from "../options.js";
import { formatColumns } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";
import { workersFor } from "../threads.js";

interface VerifyOptions extends ReadOptions {
  readonly workers?: number;
  readonly replay?: boolean;
}

type Result = { readonly file: string } & Pick<Attempt, "verdict"> & Partial<Attempt>;

export function addVerifyCommand(program: Command): void {
  const command = program
    .command("verify")
    .description("play each level: can it be beaten?")
    .argument("<files...>")
    .option("--replay", "play back the solution stored beside each level, and search for none")
    .addOption(workersOption());
  addReadOptions(command).action(verify);
}

function isPlayable({ registry, file, domain }: OpenLevel): boolean {
  const { referee } = registry.domains.get(domain);
  if (!referee)
    reportFile(new InputError(`${file}: The domain "${domain}" has no referee to play its levels.`));
  return referee !== undefined;
}

/** If the stored solution fails, the verdict is "unknown", since another solution might still win. */
function replay({ registry, file, domain, level }: OpenLevel): Result {
  const path = solutionPath(file);
  return inFile(path, () => {
    const solution = readSolution(path);
    const wins = registry.domains.get(domain).referee?.replay(level, solution);
    return wins ? { file, verdict: "beaten", progress: 1, solution } : { file, verdict: "unknown" };
  });
}

function detailOf({ verdict, progress }: Result): string {
  if (verdict === "beaten") return "";
  return progress === undefined
    ? "the stored solution does not win"
    : `got ${Math.floor(100 * progress)}% of the way`;
}

async function verify(files: string[], options: VerifyOptions): Promise<void> {
  const levels = (await openLevels(files, options)).filter(isPlayable);
  const results = options.replay
    ? eachFile(levels, replay)
    : byFile(levels, await solveFiles(levels, workersFor(options.workers)));
  if (options.json) printJson(results);
  else if (results.length > 0) {
    print(formatColumns(results.map((result) => [printable(result.file), result.verdict, detailOf(result)])));
  }
  if (results.some(({ verdict }) => verdict !== "beaten")) process.exitCode ||= FAILED;
}
