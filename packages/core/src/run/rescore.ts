// A checkpoint's scores were given by the plug-ins of its day. Stale ones would outrank, or lose to, every child.
import { UNSCORED } from "../common/scores.js";
import type { Breeder } from "../search/breeder.js";
import { type Island, Population } from "../search/population.js";
import { createBuffer, layoutOf, type PopulationBuffer, viewGenome } from "../search/population-buffer.js";
import { mergeStatistics, takeStatistics } from "../search/statistics.js";
import { challengeChampion } from "../search/survival.js";
import { Turns } from "../search/turns.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { settle } from "./arrivals.js";
import type { Change, Position } from "./position.js";
import { advanceProgress, NO_PROGRESS } from "./progress.js";

/** How many individuals are measured again to tell whether the scoring has changed. */
const SAMPLE = 32;

function filledSlots({ fitness }: PopulationBuffer): number[] {
  return [...fitness.keys()].filter((slot) => fitness[slot] !== UNSCORED);
}

function hasStaleScores(breeder: Breeder, buffer: PopulationBuffer, count: number): boolean {
  const fresh = createBuffer(1, layoutOf(buffer));
  const slots = filledSlots(buffer);
  const spacing = Math.ceil(slots.length / count);
  return slots.some((slot, place) => {
    if (place % spacing > 0) return false;
    breeder.adopt(viewGenome(buffer, slot), fresh, 0);
    return (
      fresh.fitness[0] !== buffer.fitness[slot] ||
      fresh.infeasibility[0] !== buffer.infeasibility[slot] ||
      fresh.metrics.some(([value], column) => value !== buffer.metrics[column][slot])
    );
  });
}

function scoreInPlace(breeder: Breeder, buffer: PopulationBuffer): void {
  for (const slot of filledSlots(buffer)) breeder.adopt(viewGenome(buffer, slot), buffer, slot);
}

/** A map's slot is a cell, which a level may have left. Empties the map, and returns its levels, scored again. */
function takeOffMap(breeder: Breeder, { parents }: Island): PopulationBuffer {
  const slots = filledSlots(parents);
  const levels = createBuffer(slots.length, layoutOf(parents));
  for (const [place, slot] of slots.entries()) breeder.adopt(viewGenome(parents, slot), levels, place);
  parents.fitness.fill(UNSCORED);
  return levels;
}

/** Scores the whole population again if a sample shows that the scoring has changed. Otherwise returns nothing. */
export function rescore(breeder: Breeder, { seed, memory, status, progress }: Position): Change | undefined {
  const population = new Population(breeder.parts, memory, status);
  const { islands } = population;
  const isStale = islands.some(
    ({ champion, parents }) =>
      hasStaleScores(breeder, champion, 1) || hasStaleScores(breeder, parents, SAMPLE / islands.length),
  );
  if (!isStale) return undefined;

  if (batchPartsOf(breeder.parts.strategy).axes) {
    const arrivals = islands.map((island) => takeOffMap(breeder, island));
    settle(breeder, population, new Turns(population, seed, progress.generation), arrivals);
  } else for (const { parents } of islands) scoreInPlace(breeder, parents);

  const statistics = islands.map((island) => {
    scoreInPlace(breeder, island.champion);
    const own = takeStatistics(island.parents);
    challengeChampion(island, island.parents, own.bestSlot);
    return takeStatistics(island.champion);
  });
  const { evaluations, generation, measuredAt } = progress;
  const fresh = advanceProgress(NO_PROGRESS, { ...mergeStatistics(statistics), evaluations }, generation);
  return { status: population.status, progress: { ...fresh, measuredAt } };
}
