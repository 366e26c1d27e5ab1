import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Footprint } from "./one-run.js";
import { inScratchFolder } from "./support.js";

function gridRun(population: number, generations: number, checkpoint = ""): Footprint {
  const config = { preset: "grid-classic", seed: 1, population, stop: { generations } };
  const script = fileURLToPath(new URL("one-run.ts", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...process.execArgv, script, JSON.stringify(config), checkpoint], {
      encoding: "utf8",
    }),
  );
}

/** It needs 8 GB of memory, and 7 GB of disk for the checkpoint and its successor. */
export function million(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const checkpoint = join(folder, "checkpoint.bin");
    console.log("Two generations of grid-classic");
    for (const population of [10_000, 100_000, 1_000_000]) {
      const { microsecondsEach, peakMegabytes, seconds } = gridRun(
        population,
        2,
        population === 1_000_000 ? checkpoint : "",
      );
      console.log(
        `  ${population}: ${microsecondsEach.toFixed(1)} µs an individual, peak ${peakMegabytes} MB, ${seconds.toFixed(1)} s`,
      );
    }
    const { generations, peakMegabytes, seconds } = gridRun(1_000_000, 3, checkpoint);
    console.log(
      `  resumed from ${Math.round(statSync(checkpoint).size / 1e6)} MB to generation ${generations}: peak ${peakMegabytes} MB, ${seconds.toFixed(1)} s`,
    );
  });
}

export async function longRun(): Promise<void> {
  console.log(
    `MB after each 1,000 of 10,000 generations of grid-classic at population 100: ${gridRun(100, 10_000).megabytes.join(" ")}`,
  );
}
