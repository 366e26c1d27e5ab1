import { InputError } from "@evolevel/core";
import type { Finding } from "@evolevel/core/testing";
import type { Command } from "commander";
import { FAILED } from "../exit-codes.js";
import { openRegistry } from "../open-registry.js";
import { type CommonOptions, jsonOption, pluginOption, wholeNumber } from "../options.js";
import { forShell, plural } from "../terminal/format.js";
import { print, printable, printJson, warn } from "../terminal/output.js";

interface CheckOptions extends CommonOptions {
  readonly seed: number;
  readonly cases: number;
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("run the conformance kit on a plug-in")
    .argument("<plugin>", "a package name or a path")
    .addOption(wholeNumber("--seed <n>", "which cases to try", 0).default(1))
    .addOption(wholeNumber("--cases <n>", "how many to try on each operator", 1).default(40))
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(check);
}

function describe({ subject, fault, counterExample = [] }: Finding): string {
  if (!fault) return `ok     ${subject}`;
  const example =
    counterExample.length > 0
      ? ["The smallest case found:", ...counterExample.map((step) => `  ${step}`)]
      : [];
  return [`FAULT  ${subject}`, ...[fault, ...example].map((line) => `       ${line}`)].join("\n");
}

async function check(
  specifier: string,
  { plugin: others = [], seed, cases, json }: CheckOptions,
): Promise<void> {
  const without = await openRegistry(others);
  const named = without.plugins.filter(({ name }) => name === specifier);
  const registry = named.length > 0 ? without : await openRegistry([...others, specifier]);
  const plugins =
    named.length > 0 ? named : registry.plugins.filter((plugin) => !without.plugins.includes(plugin));
  if (plugins.length === 0)
    throw new InputError(
      `${specifier} brings no plug-in that is not loaded already; check that one by its name.`,
    );

  // The kit brings fast-check, which no other command should wait for.
  const { checkPlugin } = await import("@evolevel/core/testing");
  const findings: Finding[] = [];
  for (const { name } of plugins)
    findings.push(...(await checkPlugin(registry, name, { seed, runs: cases })));
  const faults = findings.filter(({ fault }) => fault).length;
  if (faults > 0) process.exitCode = FAILED;
  if (findings.length === 0)
    warn("Nothing was checked. Give the plug-in a preset that uses its parts, and that will be tried.");
  if (json) return printJson({ seed, findings });
  const loads = others.map((other) => ` --plugin ${forShell(other)}`).join("");
  const repeat =
    faults > 0
      ? ` To repeat: evolevel check ${forShell(specifier)}${loads} --seed ${seed} --cases ${cases}`
      : "";
  print(
    printable(
      [
        ...findings.map(describe),
        `${plural(findings.length, "check")}, ${plural(faults, "fault")}.${repeat}`,
      ].join("\n"),
    ),
  );
}
