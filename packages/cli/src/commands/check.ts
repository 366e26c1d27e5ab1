import { InputError } from "@evolevel/core";
import type { Finding } from "@evolevel/core/testing";
import type { Command } from "commander";
import { FAILED } from "../exit-codes.js";
import { openRegistry } from "../open-registry.js";
import { type CommonOptions, jsonOption, pluginOption, positiveNumber, wholeNumber } from "../options.js";
import { forShell, plural } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

interface CheckOptions extends CommonOptions {
  readonly seed: number;
  readonly cases: number;
  readonly effort?: number;
  readonly size?: string;
  readonly hangSeconds?: number;
  readonly measures?: number;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("run the conformance kit on a plug-in")
    .argument("<plugin>", "a package name or a path")
    .addOption(wholeNumber("--seed <n>", "which cases to try", 0).default(1))
    .addOption(wholeNumber("--cases <n>", "how many to try on each part", 1).default(40))
    .addOption(
      positiveNumber(
        "--effort <factor>",
        "multiplies the cases, and the time for measuring levels (default: 1)",
      ),
    )
    .option("--size <WxH>", "try levels of this size (default: small ones, and the domain's own)")
    .addOption(
      positiveNumber("--hang-seconds <n>", "how long one call into the plug-in may take (default: 10)"),
    )
    .addOption(wholeNumber("--measures <n>", "how many levels a check may measure (default: by time)", 1))
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(check);
}

function describe({ subject, fault, counterExample = [], note }: Finding): string {
  const mark = fault ? "FAULT" : note ? "note" : "ok";
  const example =
    counterExample.length > 0
      ? ["The smallest case found:", ...counterExample.map((step) => `  ${step}`)]
      : [];
  const lines = [fault, ...example, note].filter(Boolean).map((line) => `       ${line}`);
  return [`${mark.padEnd(7)}${subject}`, ...lines].join("\n");
}

/** The command that repeats a check. It includes `--measures`, whose default depends on the clock. */
function repeatCommand(specifier: string, options: CheckOptions, faulty: readonly Finding[]): string {
  const { plugin: others = [], seed, cases, effort, size, hangSeconds } = options;
  const measures =
    options.measures ?? (Math.max(...faulty.map((finding) => finding.measures ?? 0)) || undefined);
  const flags = [
    ...others.map((other) => ["plugin", other]),
    ...Object.entries({ seed, cases, effort, size, "hang-seconds": hangSeconds, measures }),
  ].flatMap(([flag, value]) => (value === undefined ? [] : `--${flag} ${forShell(String(value))}`));
  return `evolevel check ${forShell(specifier)} ${flags.join(" ")}`;
}

async function check(specifier: string, options: CheckOptions): Promise<void> {
  const { plugin: others = [], cases, json, ...rest } = options;
  const without = await openRegistry(others);
  const named = without.plugins.filter(({ name }) => name === specifier);
  const registry = named.length > 0 ? without : await openRegistry([...others, specifier]);
  const plugins =
    named.length > 0 ? named : registry.plugins.filter((plugin) => !without.plugins.includes(plugin));
  if (plugins.length === 0)
    throw new InputError(
      `${specifier} brings no plug-in that is not loaded already; check that one by its name.`,
    );

  // The conformance kit imports fast-check, which would slow the start of every other command.
  const { checkPlugin } = await import("@evolevel/core/testing");
  const findings: Finding[] = [];
  for (const { name } of plugins)
    findings.push(...(await checkPlugin(registry, name, { ...rest, runs: cases })));
  const faulty = findings.filter(({ fault }) => fault);
  if (faulty.length > 0) process.exitCode = FAILED;
  if (json) return printJson({ seed: options.seed, findings });
  const repeat = faulty.length > 0 ? ` To repeat: ${repeatCommand(specifier, options, faulty)}` : "";
  const total = `${plural(findings.length, "check")}, ${plural(faulty.length, "fault")}.${repeat}`;
  print(printable([...findings.map(describe), total].join("\n")));
}
