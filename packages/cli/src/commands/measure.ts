import { measureLevel } from "@evolevel/core";
import type { Command } from "commander";
import { openLevels } from "../files/open-levels.js";
import { addReadOptions, type ReadOptions } from "../options.js";
import { formatColumns, formatValue } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

export function addMeasureCommand(program: Command): void {
  const command = program
    .command("measure")
    .description("print the metrics of levels")
    .argument("<files...>");
  addReadOptions(command).action(measure);
}

async function measure(files: string[], options: ReadOptions): Promise<void> {
  const results = (await openLevels(files, options)).map(({ file, domain, format, level, registry }) => ({
    file,
    domain,
    format,
    metrics: measureLevel(registry.domains.get(domain), level),
  }));
  if (options.json) printJson(results);
  else {
    for (const { file, metrics } of results) {
      const rows = Object.entries(metrics).map(([name, value]) => [name, formatValue(value)]);
      print(`${printable(file)}\n${formatColumns(rows, "  ")}`);
    }
  }
}
