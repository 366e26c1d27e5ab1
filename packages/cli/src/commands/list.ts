import type { Parameter } from "@evolevel/core";
import { Argument, type Command } from "commander";
import { openGameOf } from "../files/config-source.js";
import { type Entry, type Inventory, takeInventory } from "../inventory.js";
import { openRegistry } from "../open-registry.js";
import { type CommonOptions, configOption, jsonOption, pluginOption } from "../options.js";
import { formatColumns } from "../terminal/format.js";
import { print, printable, printJson } from "../terminal/output.js";

interface ListOptions extends CommonOptions {
  readonly config?: string;
}

/** For each topic, a function that returns its sections of text. */
const TOPICS: Readonly<Record<string, (inventory: Inventory) => string[]>> = {
  presets: ({ presets }) => section("Presets", presets),
  encodings: ({ encodings }) => [
    ...section("Encodings", encodings),
    ...encodings.flatMap(({ name, initialisers, crossovers, mutations }) => [
      ...section(`Initialisers of ${name}`, initialisers),
      ...section(`Crossovers of ${name}`, crossovers),
      ...section(`Mutations of ${name}`, mutations),
    ]),
  ],
  algorithms: ({ algorithms }) => section("Algorithms", algorithms),
  selections: ({ selections }) => section("Selections", selections),
  fitness: ({ fitnessFunctions }) => section("Fitness functions", fitnessFunctions),
  formats: ({ formats }) => section("Formats, for convert and --from", formats),
  game: ({ domains }) =>
    section(
      "Settings under game",
      domains.filter(({ parameters }) => parameters),
    ),
  tiles: ({ domains }) =>
    domains.map(({ name, legend }) => {
      const rows = legend.map((kind, tile) => [String(tile), kind.symbol, kind.name]);
      return `Tiles of ${name}\n${formatColumns(rows, "  ")}`;
    }),
  metrics: ({ domains, encodings }) =>
    [...domains, ...encodings].flatMap(({ name, metrics }) => section(`Metrics of ${name}`, metrics)),
};

export function addListCommand(program: Command): void {
  program
    .command("list")
    .description("list presets, encodings, operators with their parameters, formats and metrics")
    .addArgument(new Argument("[topic]", "list only this").choices(Object.keys(TOPICS)))
    .addOption(configOption("list the tiles and metrics of this config's game"))
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(list);
}

async function list(topic: string | undefined, options: ListOptions): Promise<void> {
  const { config, plugin } = options;
  const inventory = takeInventory(
    config === undefined ? await openRegistry(plugin) : (await openGameOf(config, plugin)).registry,
  );
  const topics = topic ? [TOPICS[topic]] : Object.values(TOPICS);
  if (options.json) printJson(inventory);
  else print(printable(topics.flatMap((sections) => sections(inventory)).join("\n\n")));
}

function section(title: string, entries: readonly Entry[]): string[] {
  const rows = entries.flatMap(({ name, description, parameters = {} }) => [
    [name, description],
    ...Object.entries(parameters).flatMap(describeParameter),
  ]);
  return rows.length > 0 ? [`${title}\n${formatColumns(rows, "  ")}`] : [];
}

function describeParameter([name, parameter]: [string, Parameter]): string[][] {
  const { description, default: value, choices, fields } = parameter;
  const help = choices ? `${description} (${choices.join(", ")})` : description;
  if (typeof value !== "object") return [["", `  ${name} = ${JSON.stringify(value)}: ${help}`]];
  if (fields) {
    const rows = Object.entries(fields).flatMap(describeParameter);
    return [["", `  ${name}: ${help}; a list, each with`], ...rows.map(([, row]) => ["", `  ${row}`])];
  }
  const weights = Object.entries(value).map(([key, weight]) => `${key} ${weight}`);
  return [
    ["", `  ${name}: ${help}`],
    ["", `    ${weights.join(", ")}`],
  ];
}
