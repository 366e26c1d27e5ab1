import { type Benchmark, benchmark, InputError } from "@evolevel/core";
import { renderScalingChart } from "@evolevel/viewer/node";
import type { Command } from "commander";
import { chooseConfig } from "../choose-config.js";
import { addShapeOptions, type ConfigOptions, DEFAULT_PRESET } from "../config-options.js";
import { replaceFile } from "../files/replace-file.js";
import { abortOnInterrupt } from "../interrupts.js";
import { jsonOption, wholeNumber, wholeNumbers } from "../options.js";
import { racePeers } from "../peers/race.js";
import { formatColumns, formatCount, formatSeconds, plural } from "../terminal/format.js";
import { print, printJson, tell } from "../terminal/output.js";

const BAR_WIDTH = 24;

interface BenchOptions extends Omit<ConfigOptions, "population"> {
  readonly workers?: readonly number[];
  readonly population?: readonly number[];
  readonly repeats: number;
  readonly out?: string;
  readonly peers?: boolean;
}

export function addBenchCommand(program: Command): void {
  const command = program
    .command("bench")
    .description("measure throughput and scaling across worker counts")
    .argument("[preset-or-file]", "a preset's name, or a TOML or JSON config", DEFAULT_PRESET)
    .addOption(
      wholeNumbers("--workers <list>", "as in 1,2,4 (default: doubling up to the cores available)", 1),
    )
    .addOption(
      wholeNumbers("--population <list>", "as in 480,4000 (default: the preset's, and ten times that)", 2),
    )
    .addOption(wholeNumber("--repeats <n>", "timed repeats after the warm-up", 1).default(3))
    .addOption(wholeNumber("--generations <n>", "in a repeat (default: half a second's worth)", 1))
    .option("--out <file>", "write a chart of the speed-up there, as SVG")
    .option(
      "--peers",
      "instead, race the cheapest search against a plain loop, GAlib, pagmo and DEAP, where installed",
    );
  addShapeOptions(command)
    .addOption(jsonOption())
    .action((source: string, options: BenchOptions) =>
      options.peers ? benchPeers(command, options) : bench(source, options),
    );
}

async function bench(
  source: string,
  { workers, population, repeats, generations, out, ...options }: BenchOptions,
): Promise<void> {
  const { name, registry, config } = await chooseConfig(source, { ...options, population: population?.[0] });
  tell(`${name}: ${config.size}, ${plural(repeats, "repeat")} after a warm-up`);
  const result = await benchmark(registry, config, {
    workers,
    populations: population ?? [config.population, 10 * config.population],
    repeats,
    generations,
    signal: abortOnInterrupt(),
    onRow: (row) =>
      tell(`measured population ${formatCount(row.population)} on ${plural(row.workers, "worker")}`),
  });
  if (options.json) printJson(result);
  else print(formatBenchmark(result));
  if (out) replaceFile(out, renderScalingChart(result));
}

async function benchPeers(
  command: Command,
  { workers = [2], repeats, json, peers: _, ...others }: BenchOptions,
): Promise<void> {
  if (command.args.length > 0 || Object.keys(others).length > 0)
    throw new InputError(
      "--peers runs a search of its own, so it takes only --workers, --repeats and --json.",
    );
  const standings = await racePeers(workers, repeats, abortOnInterrupt());
  if (json) return printJson({ peers: standings });
  const rows = standings.map(({ name, individualsPerSecond, ratio, lowestRatio, highestRatio }) => [
    name,
    formatCount(individualsPerSecond),
    `${ratio.toFixed(2)} (${lowestRatio.toFixed(2)}-${highestRatio.toFixed(2)})`,
  ]);
  print(formatColumns([["onemax", "individuals/s", "against one worker"], ...rows]));
}

function percent(share: number, decimals = 0): string {
  return `${(100 * share).toFixed(decimals)}%`;
}

function milliseconds(seconds: number): string {
  return `${(1000 * seconds).toFixed(1)} ms`;
}

function formatBenchmark(result: Benchmark): string {
  const { rows, serialFraction, timeShares, workerCost, runSeconds, projection, cores } = result;
  const fastest = Math.max(...rows.map((row) => row.evaluationsPerSecond));
  const table = rows.map((row) => [
    formatCount(row.population),
    String(row.workers),
    formatCount(row.evaluationsPerSecond),
    `${formatCount(row.slowestRepeat)}-${formatCount(row.fastestRepeat)}`,
    row.speedup.toFixed(2),
    percent(row.efficiency),
    `${formatCount(row.peakMemoryBytes / 1e6)} MB`,
    "█".repeat(Math.round((BAR_WIDTH * row.evaluationsPerSecond) / fastest) || 0),
  ]);
  return [
    formatColumns([
      ["population", "workers", "levels/s", "range", "speed-up", "efficiency", "peak memory"],
      ...table,
    ]),
    `\nWhere a worker's time goes, at population ${formatCount(rows[rows.length - 1].population)}:`,
    formatColumns(
      Object.entries(timeShares).map(([part, share]) => [percent(share).padStart(4), part]),
      "  ",
    ),
    `\nSerial fraction there, measured: ${percent(serialFraction, 3)}`,
    `Each further worker, measured: ${milliseconds(workerCost.mainSeconds)} on the main thread, and ${milliseconds(workerCost.ownSeconds)} on its own`,
    `The config's whole search would take one worker ${formatSeconds(runSeconds)}; this machine has ${plural(cores, "core")}.`,
    `Projection from it, not measured: ${projection.map(({ cores, speedup }) => `${speedup.toFixed(1)}x on ${cores} cores`).join(", ")}`,
  ].join("\n");
}
