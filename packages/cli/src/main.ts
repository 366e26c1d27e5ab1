import { inspect } from "node:util";
import { InputError } from "@evolevel/core";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addBenchCommand } from "./commands/bench.js";
import { addCheckCommand } from "./commands/check.js";
import { addCompareCommand } from "./commands/compare.js";
import { addConvertCommand } from "./commands/convert.js";
import { addListCommand } from "./commands/list.js";
import { addMeasureCommand } from "./commands/measure.js";
import { addNewCommand } from "./commands/new.js";
import { addPlayCommand } from "./commands/play.js";
import { addPlaytestCommand } from "./commands/playtest.js";
import { addResumeCommand } from "./commands/resume.js";
import { addRunCommand } from "./commands/run.js";
import { addShowCommand } from "./commands/show.js";
import { addStudioCommand } from "./commands/studio.js";
import { addVerifyCommand } from "./commands/verify.js";
import { addWorkerCommand } from "./commands/worker.js";
import { BAD_INPUT, DONE, FAILED, INTERRUPTED } from "./exit-codes.js";
import { reasonOf } from "./files/file-error.js";
import { unlockFolders } from "./files/folder-lock.js";
import { refuseKeptFlags } from "./npm-script.js";
import { forgetWarnings } from "./open-registry.js";
import { printError, tell } from "./terminal/output.js";

export { lendExecutors } from "./threads.js";

function createProgram(): Command {
  const program = new Command("evolevel")
    .description("Evolves game levels with genetic algorithms on every core.")
    .version(manifest.version)
    .option("--debug", "show the stack trace of an error")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text) => tell(text.trim().replaceAll("\n", " ")) })
    .hook("preSubcommand", refuseKeptFlags)
    .exitOverride();

  for (const addCommand of [
    addRunCommand,
    addResumeCommand,
    addCompareCommand,
    addMeasureCommand,
    addVerifyCommand,
    addPlaytestCommand,
    addConvertCommand,
    addPlayCommand,
    addStudioCommand,
    addListCommand,
    addShowCommand,
    addBenchCommand,
    addNewCommand,
    addCheckCommand,
    addWorkerCommand,
  ])
    addCommand(program);
  return program;
}

function report(error: unknown, isDebugging: boolean): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : BAD_INPUT;
  if (error instanceof Error && error.name === "AbortError") {
    tell("Interrupted before there was anything to save.");
    return INTERRUPTED;
  }
  printError(error instanceof Error ? error.message : String(error));
  if (isDebugging) tell(inspect(error));
  return error instanceof InputError ? BAD_INPUT : FAILED;
}

/** A reader such as `head` closes the pipe early, which must not end the run. */
export function watchOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") return;
      if (stream === process.stdout) printError(`Cannot write to standard output: ${reasonOf(error)}.`);
      process.exitCode = FAILED;
    });
  }
}

/** Runs one command, and sets `process.exitCode` if it fails. */
export async function main(args: readonly string[]): Promise<void> {
  const program = createProgram();
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = report(error, program.opts().debug);
  } finally {
    unlockFolders();
    forgetWarnings();
  }
}
