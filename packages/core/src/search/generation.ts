import { PLANNING_STREAM, SURVIVAL_STREAM } from "../common/stream.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { COMMITTING } from "./heartbeat.js";
import type { Job, WorkerContext } from "./jobs.js";
import { planIsland } from "./plan.js";
import { mergeStatistics, type Statistics, takeStatistics } from "./statistics.js";
import { chooseSurvivors, updateBestSoFar } from "./survival.js";
import { turnsOf } from "./turns.js";

/** Gets every item of a job done. Returns how many levels were measured, or nothing if it was cancelled. */
export type DoJob = (job: Job) => Promise<number | undefined>;

export interface GenerationReport extends Statistics {
  /** In this generation alone. */
  readonly evaluations: number;
}

/** Makes one generation on all islands. After an error or a cancellation, the population is unchanged. */
export async function makeGeneration(
  { breeder, population }: WorkerContext,
  seed: number,
  generation: number,
  doJob: DoJob,
): Promise<GenerationReport | undefined> {
  const { islands, status } = population;
  const turns = turnsOf(population, seed, generation);
  const batches = islands.flatMap((island, i) =>
    planIsland(island, i, turns.of(i, PLANNING_STREAM), breeder),
  );
  const evaluations = await doJob({ seed, generation, isSwapped: status.isSwapped, batches });
  if (evaluations === undefined) return undefined;

  const replacesAll = !batchPartsOf(breeder.parts.strategy).survive;
  const moves = (replacesAll ? [] : islands).map((island, i) =>
    chooseSurvivors(island, island.children, turns.of(i, SURVIVAL_STREAM), breeder.heartbeat),
  );
  const states = turns.saveStates(breeder.heartbeat);

  // No plug-in is called from here on, so none can leave the generation half committed.
  breeder.heartbeat.enter(COMMITTING);
  for (const move of moves) move();
  population.status = { isSwapped: status.isSwapped !== replacesAll, states };
  const statistics = population.islands.map((island) => {
    const own = takeStatistics(island.parents, replacesAll ? island.parents : island.children);
    updateBestSoFar(island, island.parents, own.bestSlot);
    return own;
  });
  return { ...mergeStatistics(statistics), evaluations };
}
