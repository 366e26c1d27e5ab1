import type { Config } from "@evolevel/contract";

type Shares = Pick<Config, "population" | "levels" | "islands">;

/** The config with one island's share of the population and of the levels. Island 0 is the smallest. */
export function islandConfig<Whole extends Shares>(config: Whole, island: number): Whole {
  const { population, levels, islands } = config;
  return {
    ...config,
    population: Math.floor((population + island) / islands),
    levels: Math.ceil(levels / islands),
  };
}
