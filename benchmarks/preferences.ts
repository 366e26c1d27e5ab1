import { evolve } from "@evolevel/core";
import { registry, spread } from "./support.js";

const PREFERENCES: readonly [key: string, metric: string, values: number[]][] = [
  ["difficulty", "challenge", [0, 0.5, 1]],
  ["gaps", "gapDensity", [0, 1, 2]],
  ["enemies", "enemyDensity", [0, 1, 2]],
  ["coins", "coinDensity", [0, 1, 3]],
  ["pipes", "pipeDensity", [0, 1, 3]],
  ["blocks", "brickDensity", [0, 1, 3]],
];

/** What each of the default preset's preferences does to the ten levels of seed 1. */
export async function preferences(): Promise<void> {
  for (const [key, metric, values] of PREFERENCES) {
    const cells: string[] = [];
    for (const value of values) {
      const { levels } = await evolve(registry, { preset: "platformer", seed: 1, fitness: { [key]: value } });
      cells.push(
        `${value}: ${spread(
          levels.map(({ metrics }) => metrics[metric]),
          1,
        )} of ${levels.length}`,
      );
    }
    console.log(`| ${key} | ${metric} | ${cells.join(" | ")} |`);
  }
}
