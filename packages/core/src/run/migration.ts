import { bestIndices } from "../common/ranking.js";
import { isFeasible, UNSCORED } from "../common/scores.js";
import { shuffle } from "../common/shuffle.js";
import { MIGRATION_STREAM, Stream } from "../common/stream.js";
import type { Config, MigrationConfig } from "../contract/config.js";
import type { Random } from "../contract/random.js";
import type { Breeder } from "../search/breeder.js";
import { type Island, Population, type PopulationStatus } from "../search/population.js";
import {
  copyIndividual,
  createBuffer,
  layoutOf,
  type PopulationBuffer,
} from "../search/population-buffer.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { settle } from "./arrivals.js";
import type { Position } from "./epoch.js";
import { nextMultiple } from "./stop.js";

/** Islands stand in a circle and each sends to the next. A topology says in what order they stand. */
const TOPOLOGIES: Readonly<
  Record<MigrationConfig["topology"], (order: Float64Array, random: Random) => Float64Array>
> = {
  ring: (order) => order,
  random: shuffle,
};

/** The first generation after the given one that a migration follows. */
export function nextMigration({ islands, migration }: Config, generation: number): number {
  const migrates = islands > 1 && migration.migrants > 0;
  return migrates ? nextMultiple(Math.max(0, generation), migration.every) : Number.POSITIVE_INFINITY;
}

/** The fittest feasible individuals. Where the algorithm keeps survivors, those seldom change, so any will do. */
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

/** Sends copies of some of each island's individuals to the next. All leave before any arrives. */
export function migrate(breeder: Breeder, position: Position): PopulationStatus {
  const { seed, memory, status, progress } = position;
  const { migrants, topology } = breeder.parts.config.migration;
  const population = new Population(breeder.parts, memory, status);
  const random = new Stream().open({ seed, island: 0, generation: progress.generation }, MIGRATION_STREAM);
  const circle = TOPOLOGIES[topology](Float64Array.from(population.islands.keys()), random);
  const arrivals: PopulationBuffer[] = [];
  for (const [place, sender] of circle.entries())
    arrivals[circle[(place + 1) % circle.length]] = emigrantsOf(population.islands[sender], migrants, random);
  return settle(breeder, population, position, arrivals);
}
