// What the default preset gains by searching, how it follows `fitness.difficulty`, and what it costs.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  type ConfigInput,
  type Domain,
  evolve,
  type Level,
  loadPlugins,
  type RunResult,
} from "@evolevel/core";
import { timeRun } from "./command-line.js";
import { type Inputs, median, registry, repeat, spread } from "./support.js";

const SEEDS = 5;
const NO_LIMIT = Number.POSITIVE_INFINITY;

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

const meanFitness = ({ levels }: RunResult): number => mean(levels.map(({ fitness }) => fitness));

function printRow(label: string, runs: readonly RunResult[]): void {
  const cells = [
    spread(runs.map(({ evaluations }) => evaluations)),
    spread(runs.map(meanFitness), 1),
    spread(
      runs.map(({ bestFitness }) => bestFitness),
      1,
    ),
    spread(
      runs.map(({ seconds }) => seconds),
      1,
    ),
  ];
  console.log(`| ${label} | ${cells.join(" | ")} |`);
}

/** The rivals get the evaluations that the preset used with the same seed, its mutations and its delivery. */
export async function search({ only }: Inputs): Promise<void> {
  const withRival = await loadPlugins([...registry.modules, new URL("hill-climbing.js", import.meta.url)]);
  const runs = (seeds: number, configOf: (seed: number) => ConfigInput): Promise<RunResult[]> =>
    repeat(seeds, (seed) => evolve(withRival, { preset: "platformer", seed, ...configOf(seed) }));
  const usual = await runs(SEEDS, () => ({}));
  const budgetOf = (seed: number): number => usual[seed - 1].evaluations;
  const climbing = (population: number) => (seed: number) => ({
    population,
    algorithm: { name: "restarts" },
    crossover: { name: "none" },
    stop: { generations: NO_LIMIT, evaluations: budgetOf(seed) },
  });
  const rows: readonly (readonly [label: string, seeds: number, (seed: number) => ConfigInput])[] = [
    ["random search", SEEDS, (seed) => ({ population: budgetOf(seed), stop: { generations: 0 } })],
    ["hill-climbing, 64 restarts", SEEDS, climbing(64)],
    ["hill-climbing, 16 restarts", SEEDS, climbing(16)],
    ["population 10,000", 3, () => ({ population: 10_000 })],
    ["2000x16", 3, () => ({ size: "2000x16" })],
    ["10000x16", 1, () => ({ size: "10000x16" })],
  ];
  console.log("| Search | Evaluations | Mean fitness of the ten delivered | Best | Seconds |");
  printRow("the preset", usual);
  for (const [label, seeds, configOf] of rows)
    if (label.match(only ?? "")) printRow(label, await runs(seeds, configOf));
}

export async function difficulty(): Promise<void> {
  console.log("| fitness.difficulty | Playtest difficulty | Mean win rate |");
  for (const asked of [0, 0.25, 0.5, 0.75, 1]) {
    const runs = await repeat(3, (seed) =>
      evolve(registry, { preset: "platformer", seed, fitness: { difficulty: asked } }),
    );
    const playtests = runs.flatMap(({ levels }) => levels.flatMap(({ playtest }) => playtest ?? []));
    const found = spread(
      playtests.map((one) => one.difficulty),
      2,
    );
    console.log(`| ${asked} | ${found} | ${mean(playtests.map(({ winRate }) => winRate)).toFixed(2)} |`);
  }
}

function microsecondsALevel(domain: Domain, levels: readonly Level[]): () => number {
  const meter = domain.createMeter(levels[0], new Set(["clutter"]));
  const metrics = { ...Object.fromEntries(Object.keys(domain.metrics).map((name) => [name, Number.NaN])) };
  return () => {
    const started = performance.now();
    for (let round = 0; round < 500; round++) for (const level of levels) meter(level, metrics);
    return (1000 * (performance.now() - started)) / (500 * levels.length);
  };
}

/** In turns with a built checkout of an earlier release. Each meter gets the levels of its own default run. */
export async function defaultRun({ release }: Inputs): Promise<void> {
  if (!release) throw new Error("This benchmark needs --release FOLDER.");
  const old: typeof import("@evolevel/core") = await import(
    pathToFileURL(join(release, "packages/core/dist/index.js")).href
  );
  const oldRegistry = await old.loadPlugins([join(release, "packages/cli/dist/built-in-plugins.js")]);
  const config = { preset: "platformer", seed: 1 };
  const [ours, theirs] = [await evolve(registry, config), await old.evolve(oldRegistry, config)].map(
    ({ levels }, place) =>
      microsecondsALevel(
        [registry, oldRegistry][place].domains.get("platformer"),
        levels.map(({ level }) => level),
      ),
  );
  const rounds = await repeat(SEEDS, async (seed) => ({
    run: [
      (await timeRun(`--seed ${seed}`)).seconds,
      (await timeRun(`--seed ${seed}`, { clone: release })).seconds,
    ],
    meter: [median([ours(), ours(), ours()]), median([theirs(), theirs(), theirs()])],
  }));
  for (const [key, label] of [
    ["run", "seconds a run"],
    ["meter", "µs for a level's design metrics"],
  ] as const) {
    const [now, before] = [0, 1].map((side) =>
      spread(
        rounds.map((round) => round[key][side]),
        1,
      ),
    );
    const ratio = spread(
      rounds.map((round) => round[key][1] / round[key][0]),
      2,
    );
    console.log(`  ${label}: ${now} against the release's ${before}; ${ratio} times as fast`);
  }
}
