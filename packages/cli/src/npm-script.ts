// Handles being started by npm, which keeps some flags for itself and runs evolevel in a shell that loses signals.
import { InputError } from "@evolevel/core";
import type { Command } from "commander";
import { forShell } from "./terminal/format.js";

/** Matches `npx evolevel`, a script of this workspace, or a user's script that only calls evolevel. */
const OUR_SCRIPT = /^("?evolevel"?|node scripts\/workspace\.js (start|evolevel))( [^&|;]*)?$/;
const POLL_MILLISECONDS = 100;

const firstParent = process.ppid;

function isNpmScript(): boolean {
  return OUR_SCRIPT.test(process.env.npm_lifecycle_script ?? "");
}

/** npm passes SIGTERM to its shell, but dash dies without passing it on. So this polls for a change of parent. */
export function whenNpmEnds(stop: () => void): void {
  if (!isNpmScript()) return;
  const timer = setInterval(() => {
    if (process.ppid === firstParent) return;
    clearInterval(timer);
    stop();
  }, POLL_MILLISECONDS).unref();
}

/**
 * Refuses to run if npm swallowed a flag. From `npm start --seed 3`, evolevel gets only the 3 and npm_config_seed=true.
 * The order of the flags is lost, so they cannot be matched with their values.
 */
export function refuseKeptFlags(program: Command, command: Command): void {
  const { env } = process;
  if (!isNpmScript() || env.npm_lifecycle_event === "npx") return;
  const kept = command.options.flatMap((option) => {
    const value = env[`npm_config_${option.name().replaceAll("-", "_")}`];
    return value ? [{ option, value }] : [];
  });
  // `--json` is also a flag of npm's and may come from an .npmrc, so it is accepted instead of refused.
  if (kept.some(({ option }) => option.long === "--json")) command.setOptionValue("json", true);
  const lost = kept.filter(({ option }) => option.long !== "--json");
  if (lost.length === 0) return;

  const isStart = env.npm_lifecycle_event === "start";
  const operands = program.args.slice(1);
  const flags = lost.map(({ option, value }) => {
    if (option.isBoolean()) return option.flags;
    if (!value.startsWith("true")) return `${option.long} ${forShell(value)}`;
    return lost.length === 1 && operands.length === 1
      ? `${option.long} ${forShell(operands[0])}`
      : option.flags;
  });
  const npm = isStart ? "npm start" : `npm run ${env.npm_lifecycle_event}`;
  const words = [...(env.npm_lifecycle_script?.endsWith("evolevel") ? [command.name()] : []), ...flags];
  throw new InputError(
    `npm kept ${lost.map(({ option }) => option.long).join(" and ")} for itself; put -- before all arguments ('--' with its quotes in PowerShell), as in: ${npm} -- ${words.join(" ")}`,
  );
}
