import { measureLevel } from "@evolevel/core";
import type { Command } from "commander";
import { BAD_INPUT } from "../exit-codes.js";
import { eachFile } from "../files/each-file.js";
import { readLevelFile } from "../files/level-file.js";
import { openRegistry } from "../open-registry.js";
import { fromOption, jsonOption, pluginOption, type ReadOptions } from "../options.js";
import { formatColumns, formatValue } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

export function addMeasureCommand(program: Command): void {
  program
    .command("measure")
    .description("print the metrics of levels")
    .argument("<files...>")
    .addOption(fromOption())
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(measure);
}

async function measure(files: string[], options: ReadOptions): Promise<void> {
  const registry = await openRegistry(options.plugin);
  const results = eachFile(files, (file) => readLevelFile(registry, file, options.from)).map(
    ({ file, domain, format, level }) => ({
      file,
      domain,
      format,
      metrics: measureLevel(registry.domains.get(domain), level),
    }),
  );
  if (options.json) printJson(results);
  else {
    for (const { file, metrics } of results) {
      const rows = Object.entries(metrics).map(([name, value]) => [name, formatValue(value)]);
      print(`${printable(file)}\n${formatColumns(rows, "  ")}`);
    }
  }
  if (results.length < files.length) process.exitCode = BAD_INPUT;
}
