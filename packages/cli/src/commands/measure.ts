import type { Breakdown, Metrics } from "@evolevel/core";
import { describeTerm, orderTerms, TERM_COLUMNS } from "@evolevel/viewer/node";
import type { Command } from "commander";
import { measureLevels, type OpenLevel, openLevels } from "../files/open-levels.js";
import { addReadOptions, meterOption } from "../options.js";
import { type ScoreOptions, scoreFiles } from "../score-files.js";
import { formatColumns, formatValue } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

interface MeasureOptions extends ScoreOptions {
  readonly fitness?: string;
}

export function addMeasureCommand(program: Command): void {
  const command = program
    .command("measure")
    .description("print the metrics of levels, or why they score what they do")
    .argument("<files...>")
    .option("--fitness <preset-or-file>", "break down the fitness of this preset, config or run")
    .addOption(meterOption("add the metrics of this program"));
  addReadOptions(command).action(async (files: string[], options: MeasureOptions) => {
    const { fitness, meter, json } = options;
    if (fitness === undefined && meter === undefined)
      return showMetrics(await measureLevels(await openLevels(files, options)), json);
    const scored = await scoreFiles(files, fitness, options);
    if (fitness !== undefined) return showBreakdowns(scored, json);
    showMetrics(new Map(Array.from(scored, ([level, { metrics }]) => [level, metrics])), json);
  });
}

function resultOf({ file, domain, format }: OpenLevel, metrics: Metrics): object {
  return { file, domain, format, metrics };
}

function showMetrics(measured: ReadonlyMap<OpenLevel, Metrics>, json?: boolean): void {
  if (json) printJson(Array.from(measured, ([level, metrics]) => resultOf(level, metrics)));
  else {
    for (const [{ file }, metrics] of measured) {
      const rows = Object.entries(metrics).map(([name, value]) => [name, formatValue(value)]);
      print(printable(`${file}\n${formatColumns(rows, "  ")}`));
    }
  }
}

function showBreakdowns(scored: ReadonlyMap<OpenLevel, Breakdown>, json?: boolean): void {
  if (json) {
    printJson(
      Array.from(scored, ([level, { metrics, fitness, terms }]) => ({
        ...resultOf(level, metrics),
        fitness,
        terms: Object.fromEntries(terms.map(({ name, value }) => [name, value])),
        breakdown: terms,
      })),
    );
  } else {
    for (const [{ file }, { fitness, terms }] of scored) {
      const rows = [TERM_COLUMNS, ...orderTerms(terms).map(describeTerm)];
      print(printable(`${file}: fitness ${formatValue(fitness)}\n${formatColumns(rows, "  ")}`));
    }
  }
}
