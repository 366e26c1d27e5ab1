// The PCG Benchmark of Khalifa and others (github.com/amidos2006/pcg_benchmark), judged by its own evaluator.
import { execFileSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ConfigInput } from "@evolevel/core";
import { type Inputs, inScratchFolder, repeat, spread } from "./support.js";

const EVOLEVEL = fileURLToPath(new URL("../packages/cli/bin/evolevel.js", import.meta.url));
const EVALUATOR = fileURLToPath(new URL("pcg.py", import.meta.url));

const BUDGET = 20_000;
const LEVELS = 100;
const CLIMBERS = 800;

/** In each, 0 is solid, 1 is empty, and the things are numbered from 2. */
const PROBLEMS = [
  { name: "binary-v0", seeds: 3, size: "14x14", things: [] },
  { name: "zelda-v0", seeds: 3, size: "11x7", things: ["player", "key", "door", "enemy"] },
  { name: "sokoban-v0", seeds: 1, size: "5x5", things: ["player", "crate", "target"] },
  {
    name: "mdungeons-v0",
    seeds: 1,
    size: "8x12",
    things: ["player", "exit", "potion", "treasure", "goblin", "ogre"],
  },
];

const SETTINGS: ConfigInput = {
  preset: "tiles",
  levels: LEVELS,
  population: CLIMBERS,
  algorithm: { name: "hill-climbing", climbersPerLevel: CLIMBERS / LEVELS },
  initialisers: [
    { name: "maze", share: 0.9 },
    { name: "noise", share: 0.1 },
  ],
  fitness: { weights: { layout: 0, quality: 1 } },
  delivery: { distance: 0.4 },
  // A run ends with a whole generation, and then measures the levels that it delivers once more.
  stop: { evaluations: BUDGET - CLIMBERS - LEVELS },
};

interface Trial {
  readonly good: number;
  readonly distinct: number;
  readonly evaluations: number;
  readonly seconds: number;
}

/** `evaluator` is the command that starts it on one problem. */
function runTrial(config: ConfigInput, evaluator: readonly string[]): Promise<Trial> {
  return inScratchFolder(async (cwd) => {
    const call = ([program, ...args]: readonly string[]): string =>
      execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
    writeFileSync(join(cwd, "game.json"), JSON.stringify(config));
    const meter = evaluator.map((word) => `"${word}"`).join(" ");
    const { levels, seconds } = JSON.parse(
      call([process.execPath, EVOLEVEL, "run", "game.json", "--meter", meter, "--json"]),
    );
    const evaluations = statSync(join(cwd, "evaluations")).size;
    if (evaluations > BUDGET) throw new Error(`The evaluator was asked about ${evaluations} levels.`);
    return { ...JSON.parse(call([...evaluator, ...levels])), evaluations, seconds };
  });
}

export async function pcg({ folder, python = "python3", only = "" }: Inputs): Promise<void> {
  if (!folder) return console.log("The PCG Benchmark needs --folder, a copy of its repository.");
  console.log(`The PCG Benchmark: ${LEVELS} levels from at most ${BUDGET} evaluations`);
  for (const { name, seeds, size, things } of PROBLEMS.filter((one) => new RegExp(only).test(one.name))) {
    const legend = [
      { name: "empty", symbol: "1", solid: false },
      { name: "solid", symbol: "0", solid: true },
      ...things.map((thing, place) => ({ name: thing, symbol: String(place + 2), solid: false })),
    ];
    const trials = await repeat(seeds, (seed) =>
      runTrial({ ...SETTINGS, seed, size, game: { legend } }, [python, EVALUATOR, folder, name]),
    );
    const figure = (key: keyof Trial): string => spread(trials.map((trial) => trial[key]));
    console.log(`  ${name}, ${seeds === 1 ? "seed 1" : `seeds 1 to ${seeds}`}`);
    console.log(`    pass on quality   ${figure("good")}`);
    console.log(`    and on diversity  ${figure("distinct")}`);
    console.log(`    evaluations       ${figure("evaluations")}, in ${figure("seconds")} s`);
  }
}
