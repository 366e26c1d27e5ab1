import type { Config, Random } from "@evolevel/contract";
import { bestIndices } from "../common/ranking.js";
import { isFeasible, UNSCORED } from "../common/scores.js";
import { shuffle } from "../common/shuffle.js";
import { MIGRATION_STREAM, Stream } from "../common/stream.js";
import type { Breeder } from "../search/breeder.js";
import type { Island, Population } from "../search/population.js";
import {
  copyIndividual,
  createBuffer,
  layoutOf,
  type PopulationBuffer,
} from "../search/population-buffer.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { admitArrivals } from "./arrivals.js";
import type { Change } from "./position.js";
import type { Progress } from "./progress.js";

export function isMigrationDue({ migration }: Config, generation: number): boolean {
  return migration.migrants > 0 && generation > 0 && generation % migration.every === 0;
}

/** Copies the fittest feasible individuals. With `survive` they are random, or the same ones would go every time. */
function emigrantsOf({ parents, strategy }: Island, count: number, random: Random): PopulationBuffer {
  const merit = parents.fitness.map((fitness, slot) => {
    if (!isFeasible(parents, slot)) return UNSCORED;
    return batchPartsOf(strategy).survive ? random.float() : fitness;
  });
  const slots = bestIndices(merit, count).filter((slot) => merit[slot] !== UNSCORED);
  const emigrants = createBuffer(slots.length, layoutOf(parents));
  for (const [place, slot] of slots.entries()) copyIndividual(parents, slot, emigrants, place);
  return emigrants;
}

/** Sends copies of some individuals from each island to the next. All migrants are picked before any arrives. */
export function migrate(breeder: Breeder, population: Population, seed: number, progress: Progress): Change {
  const { migrants, topology } = breeder.parts.config.migration;
  const random = new Stream().open({ seed, island: 0, generation: progress.generation }, MIGRATION_STREAM);
  // The islands form a circle, and each sends to the next. The topology gives their order in the circle.
  const circle = Float64Array.from(population.islands.keys());
  if (topology === "random") shuffle(circle, random);
  const arrivals: PopulationBuffer[] = [];
  for (const [place, sender] of circle.entries())
    arrivals[circle[(place + 1) % circle.length]] = emigrantsOf(population.islands[sender], migrants, random);
  admitArrivals(breeder, population, seed, progress.generation, arrivals);
  return { status: population.status, progress };
}
