// Adds migrants and inserted individuals to a population between two generations.
import { ARRIVAL_STREAM } from "../common/stream.js";
import type { Breeder } from "../search/breeder.js";
import { COMMITTING } from "../search/heartbeat.js";
import { layoutFor, Population } from "../search/population.js";
import { createBuffer, type PopulationBuffer } from "../search/population-buffer.js";
import { mergeStatistics, takeStatistics } from "../search/statistics.js";
import { chooseSurvivors, updateBestSoFar } from "../search/survival.js";
import { turnsOf } from "../search/turns.js";
import type { Change, Position } from "./position.js";
import { advanceProgress } from "./progress.js";

/** Offers each island its arrivals. If the algorithm fails on any island, none changes. */
export function admitArrivals(
  { heartbeat }: Breeder,
  population: Population,
  seed: number,
  generation: number,
  arrivals: readonly PopulationBuffer[],
): void {
  const turns = turnsOf(population, seed, generation);
  const moves = population.islands.flatMap((island, place) =>
    arrivals[place].fitness.length > 0
      ? chooseSurvivors(island, arrivals[place], turns.of(place, ARRIVAL_STREAM), heartbeat)
      : [],
  );
  const states = turns.saveStates(heartbeat);
  heartbeat.enter(COMMITTING);
  for (const move of moves) move();
  population.status = { ...population.status, states };
}

/** Returns a new buffer that holds the genomes and their scores. */
export async function scoreGenomes(
  breeder: Breeder,
  genomes: readonly Uint8Array[],
): Promise<PopulationBuffer> {
  const buffer = createBuffer(genomes.length, layoutFor(breeder.parts));
  for (const [slot, genome] of genomes.entries()) await breeder.adopt(genome, buffer, slot);
  return buffer;
}

/** Scores some genomes, and distributes them over the islands, starting with the largest island. */
export async function insert(
  breeder: Breeder,
  { genomes, ...position }: Position & { readonly genomes: readonly Uint8Array[] },
): Promise<Change> {
  const { seed, memory, progress } = position;
  const population = new Population(breeder.parts, memory, position.status);
  const { islands } = population;
  const arrivals: PopulationBuffer[] = [];
  for (const place of islands.keys()) {
    const own = genomes.filter((_, index) => islands.length - 1 - (index % islands.length) === place);
    arrivals.push(await scoreGenomes(breeder, own));
  }
  admitArrivals(breeder, population, seed, progress.generation, arrivals);

  const statistics = arrivals.flatMap((buffer, place) => {
    if (buffer.fitness.length === 0) return [];
    const own = takeStatistics(buffer);
    updateBestSoFar(islands[place], buffer, own.bestSlot);
    return own;
  });
  const report = { ...mergeStatistics(statistics), evaluations: genomes.length };
  return { status: population.status, progress: advanceProgress(progress, report, progress.generation) };
}
