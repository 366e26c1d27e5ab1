// What it costs to have a Python program measure the levels.
import { fileURLToPath } from "node:url";
import { evolve } from "@evolevel/core";
import { printSpeedup, registry, repeat } from "./support.js";

/** Its time includes starting the threads and the programs, and delivery. */
async function levelsASecond(workers: number, seed: number): Promise<number> {
  const { evaluations, seconds } = await evolve(
    registry,
    {
      preset: "grid-classic",
      size: "40x12",
      seed,
      meter: "python3 coins.py",
      meterFolder: fileURLToPath(new URL("../examples/meter", import.meta.url)),
      fitness: { weights: { shiny: 1 } },
    },
    { workers },
  );
  return evaluations / seconds;
}

export async function meter(): Promise<void> {
  console.log("grid-classic at 40x12, with examples/meter/coins.py");
  printSpeedup(
    await repeat(5, async (seed) => ({
      one: await levelsASecond(1, seed),
      two: await levelsASecond(2, seed),
    })),
  );
}
