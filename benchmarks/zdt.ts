import { hypervolumeFound, ZDT } from "./hypervolume.js";
import { median, repeat, spread } from "./support.js";

const SEEDS = 11;

export async function zdt(): Promise<void> {
  console.log(`NSGA-II's hypervolume after 25,000 children, ${SEEDS} seeds`);
  for (const [problem, { peer }] of Object.entries(ZDT)) {
    const found = await repeat(SEEDS, (seed) => hypervolumeFound(problem, seed));
    console.log(
      `  ${problem}: ${spread(found, 4)}, ${(median(found) / peer).toFixed(4)} of jMetalPy's ${peer}`,
    );
  }
}
