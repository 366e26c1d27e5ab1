import type { Config } from "../../contract/config.js";

/** An island's share of a run's population and of the levels to deliver. The first is the smallest. */
export function islandConfig<Whole extends Config>(config: Whole, island: number): Whole {
  const { population, levels, islands } = config;
  return {
    ...config,
    population: Math.floor((population + island) / islands),
    levels: Math.ceil(levels / islands),
  };
}
