import type { Command } from "commander";
import { measureLevels, openLevels } from "../files/open-levels.js";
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
  const measured = measureLevels(await openLevels(files, options));
  const results = Array.from(measured, ([{ file, domain, format }, metrics]) => ({
    file,
    domain,
    format,
    metrics,
  }));
  if (options.json) printJson(results);
  else {
    for (const { file, metrics } of results) {
      const rows = Object.entries(metrics).map(([name, value]) => [name, formatValue(value)]);
      print(`${printable(file)}\n${formatColumns(rows, "  ")}`);
    }
  }
}
