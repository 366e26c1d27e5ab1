// Rescores a checkpoint whose plug-ins have changed. Old scores cannot be compared with the scores of new children.
import { UNSCORED } from "../common/scores.js";
import type { Breeder } from "../search/breeder.js";
import { type Island, Population } from "../search/population.js";
import { createBuffer, layoutOf, type PopulationBuffer, viewGenome } from "../search/population-buffer.js";
import { mergeStatistics, takeStatistics } from "../search/statistics.js";
import { updateBestSoFar } from "../search/survival.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { admitArrivals, scoreGenomes } from "./arrivals.js";
import type { Change, Position } from "./position.js";
import { advanceProgress, NO_PROGRESS } from "./progress.js";

/** How many individuals are evaluated again to tell whether their scores have changed. */
const SAMPLE = 32;

function filledSlots({ fitness }: PopulationBuffer): number[] {
  return [...fitness.keys()].filter((slot) => fitness[slot] !== UNSCORED);
}

async function hasStaleScores(breeder: Breeder, buffer: PopulationBuffer, count: number): Promise<boolean> {
  const fresh = createBuffer(1, layoutOf(buffer));
  const slots = filledSlots(buffer);
  const spacing = Math.ceil(slots.length / count);
  for (const slot of slots.filter((_, place) => place % spacing === 0)) {
    await breeder.adopt(viewGenome(buffer, slot), fresh, 0);
    if (
      fresh.fitness[0] !== buffer.fitness[slot] ||
      fresh.infeasibility[0] !== buffer.infeasibility[slot] ||
      fresh.metrics.some(([value], column) => value !== buffer.metrics[column][slot])
    )
      return true;
  }
  return false;
}

async function isStale(breeder: Breeder, islands: readonly Island[]): Promise<boolean> {
  for (const { bestSoFar, parents } of islands) {
    if (await hasStaleScores(breeder, bestSoFar, 1)) return true;
    if (await hasStaleScores(breeder, parents, SAMPLE / islands.length)) return true;
  }
  return false;
}

async function scoreInPlace(breeder: Breeder, buffer: PopulationBuffer): Promise<void> {
  for (const slot of filledSlots(buffer)) await breeder.adopt(viewGenome(buffer, slot), buffer, slot);
}

/** Scores the whole population again if a sample shows that the scores have changed. Otherwise returns nothing. */
export async function rescore(
  breeder: Breeder,
  { seed, memory, status, progress }: Position,
): Promise<Change | undefined> {
  const population = new Population(breeder.parts, memory, status);
  const { islands } = population;
  if (!(await isStale(breeder, islands))) return undefined;

  if (batchPartsOf(breeder.parts.strategy).axes) {
    // A level may now belong in another cell, so the archive is emptied and all levels are inserted again.
    const arrivals: PopulationBuffer[] = [];
    for (const { parents } of islands) {
      const genomes = filledSlots(parents).map((slot) => viewGenome(parents, slot));
      arrivals.push(await scoreGenomes(breeder, genomes));
    }
    for (const { parents } of islands) parents.fitness.fill(UNSCORED);
    admitArrivals(breeder, population, seed, progress.generation, arrivals);
  } else for (const { parents } of islands) await scoreInPlace(breeder, parents);

  for (const { bestSoFar } of islands) await scoreInPlace(breeder, bestSoFar);
  const statistics = islands.map((island) => {
    updateBestSoFar(island, island.parents, takeStatistics(island.parents).bestSlot);
    return takeStatistics(island.bestSoFar);
  });
  const { evaluations, generation, measuredAt } = progress;
  const fresh = advanceProgress(NO_PROGRESS, { ...mergeStatistics(statistics), evaluations }, generation);
  return { status: population.status, progress: { ...fresh, measuredAt } };
}
