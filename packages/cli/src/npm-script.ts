// What goes wrong when npm starts us: it keeps flags for itself, and puts a shell between its signals and us.
import { InputError } from "@evolevel/core";
import type { Command } from "commander";
import { forShell } from "./terminal/format.js";

/** `npx evolevel`, a script of this workspace, or a user's script that is only a call of ours. */
const OUR_SCRIPT = /^("?evolevel"?|node scripts\/workspace\.js (start|evolevel))( [^&|;]*)?$/;
const MILLISECONDS_BETWEEN_LOOKS = 100;

const firstParent = process.ppid;

function isNpmScript(): boolean {
  return OUR_SCRIPT.test(process.env.npm_lifecycle_script ?? "");
}

/** npm passes SIGTERM on to its shell, and dash dies of it in silence. All that we see is that it has gone. */
export function whenNpmEnds(stop: () => void): void {
  if (!isNpmScript()) return;
  const timer = setInterval(() => {
    if (process.ppid === firstParent) return;
    clearInterval(timer);
    stop();
  }, MILLISECONDS_BETWEEN_LOOKS).unref();
}

/**
 * Of `npm start --seed 3`, we get only the 3, and npm_config_seed=true. The flags' order is lost, so their values
 * cannot be given back to them.
 */
export function refuseKeptFlags(program: Command, command: Command): void {
  const { env } = process;
  if (!isNpmScript() || env.npm_lifecycle_event === "npx") return;
  const kept = command.options.flatMap((option) => {
    const value = env[`npm_config_${option.name().replaceAll("-", "_")}`];
    return value ? [{ option, value }] : [];
  });
  // This one is npm's own too, so it may come from an .npmrc, where nothing typed would help.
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
