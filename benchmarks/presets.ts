import { type ConfigInput, evolve, type RunResult } from "@evolevel/core";
import { type Inputs, median, registry, repeat, spread } from "./support.js";

const SEEDS = 5;

async function report(label: string, config: ConfigInput): Promise<void> {
  const firsts: number[] = [];
  const results: RunResult[] = await repeat(SEEDS, (seed) =>
    evolve(
      registry,
      { ...config, seed },
      {
        onGeneration({ generation, best }) {
          if (generation === 0) firsts.push(best);
        },
      },
    ),
  );
  const best = results.map(({ bestFitness }) => bestFitness);
  const decimals = best.every(Number.isInteger) ? 0 : 2;
  const seconds = spread(
    results.map((result) => result.seconds),
    1,
  );
  console.log(`| ${label} | ${median(firsts).toFixed(decimals)} | ${spread(best, decimals)} | ${seconds} |`);
}

/** Each preset as it stands, over the seeds 1 to 5. */
export async function presets({ only }: Inputs): Promise<void> {
  console.log("| Preset | Best at first | Best at the end | Seconds |");
  for (const preset of registry.presets.names.filter((name) => name.match(only ?? ""))) {
    await report(`\`${preset}\``, { preset });
    if (preset === "maze-longest") await report(`\`${preset}\` at 14x14`, { preset, size: "14x14" });
  }
}
