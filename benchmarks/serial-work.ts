import { benchmark, type ConfigInput, resolveConfig } from "@evolevel/core";
import { timeRun } from "./command-line.js";
import { type Inputs, registry, repeat, spread } from "./support.js";

const ROUNDS = 3;
const WORKERS = 64;

const RUNS: readonly { readonly args: string; readonly config: ConfigInput; readonly isDefault?: boolean }[] =
  [
    {
      args: "de-classic --population 4000 --generations 100",
      config: { preset: "de-classic", population: 4000, stop: { generations: 100 } },
    },
    { args: "platformer", config: { preset: "platformer" }, isDefault: true },
  ];

/** The seconds of a whole search in which its leading worker does what no other can share. */
async function leaderSeconds(config: ConfigInput): Promise<number> {
  const { population, stop } = resolveConfig(registry, config);
  const generations = Math.ceil(Number(stop.generations) / 2);
  const options = { workers: [1], populations: [population], repeats: 1, generations };
  const { serialFraction, runSeconds } = await benchmark(registry, config, options);
  return serialFraction * runSeconds;
}

/** What caps a run on 64 cores. With `--release`, the default run's one-worker time is that checkout's. */
export async function mainThread({ release }: Inputs): Promise<void> {
  for (const { args, config, isDefault } of RUNS) {
    const clone = isDefault ? release : undefined;
    const rounds = await repeat(ROUNDS, async (seed) => ({
      one: await timeRun(`${args} --seed ${seed} --workers 1`, { clone }),
      many: await timeRun(`${args} --seed ${seed} --workers ${WORKERS}`, { hasClock: true }),
      leader: await leaderSeconds({ ...config, seed }),
    }));
    const show = (label: string, of: (round: (typeof rounds)[number]) => number, decimals = 2): void =>
      console.log(`  ${label.padEnd(44)}${spread(rounds.map(of), decimals)}`);
    console.log(`${args}, ${ROUNDS} rounds`);
    show(`seconds on one worker${clone ? ", of the release" : ""}`, ({ one }) => one.seconds);
    show(`seconds on ${WORKERS} workers`, ({ many }) => many.seconds);
    show("CPU seconds of their main thread", ({ many }) => many.mainThreadSeconds);
    show("serial seconds of the leading worker", ({ leader }) => leader);
    show(
      "one worker's time over the main thread's",
      ({ one, many }) => one.seconds / many.mainThreadSeconds,
      1,
    );
    show(
      "the same, with the leader's counted in",
      ({ one, many, leader }) => one.seconds / (many.mainThreadSeconds + leader),
      1,
    );
  }
}

const LARGE_RUNS: Readonly<Record<string, ConfigInput>> = {
  "de-classic": { preset: "de-classic" },
  "de-classic, rank": { preset: "de-classic", selection: "rank" },
  "de-classic, truncation": { preset: "de-classic", selection: "truncation" },
  "de-classic, map-elites": {
    preset: "de-classic",
    selection: "random",
    algorithm: { name: "map-elites", x: "linearity", y: "leniency", yMin: -50, yMax: 150 },
  },
  "platformer-map": { preset: "platformer-map" },
};

export async function serialFractions({ only }: Inputs): Promise<void> {
  console.log("The serial fraction at population 100,000, as `bench --generations 3` gives it");
  for (const [name, config] of Object.entries(LARGE_RUNS).filter(([one]) => one.match(only ?? ""))) {
    const options = { workers: [1], populations: [100_000], repeats: 3, generations: 3 };
    const { serialFraction, rows } = await benchmark(registry, config, options);
    console.log(
      `  ${name}: ${(100 * serialFraction).toFixed(3)}%, at ${Math.round(rows[0].evaluationsPerSecond)} levels a second`,
    );
  }
}
