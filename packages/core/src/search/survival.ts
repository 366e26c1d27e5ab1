import type { Turn } from "@evolevel/contract";
import { checkIndex } from "../common/check-index.js";
import { bestIndices } from "../common/ranking.js";
import { compareScores } from "../common/scores.js";
import { batchPartsOf } from "../setup/parts/strategy.js";
import { type Heartbeat, IN_ALGORITHM, IN_ENGINE } from "./heartbeat.js";
import type { Island } from "./population.js";
import { copyIndividual, type PopulationBuffer, scoresOf } from "./population-buffer.js";

/**
 * Decides which newcomers take which slots of an island: by the algorithm's `survive`, or else in place of the worst.
 * Returns a function that makes the moves, so that nothing has changed if the algorithm fails.
 */
export function chooseSurvivors(
  { strategy, parents }: Island,
  newcomers: PopulationBuffer,
  turn: Turn<unknown>,
  heartbeat: Heartbeat,
): () => void {
  const slots: number[] = [];
  const takers: number[] = [];
  function replace(slot: number, newcomer: number): void {
    slots.push(checkIndex(slot, parents.fitness.length, "a slot"));
    takers.push(checkIndex(newcomer, newcomers.fitness.length, "a newcomer"));
  }

  const own = batchPartsOf(strategy);
  if (own.survive) {
    heartbeat.enter(IN_ALGORITHM);
    own.survive(scoresOf(parents), scoresOf(newcomers), replace, turn);
    heartbeat.enter(IN_ENGINE);
  } else {
    const badness = parents.fitness.map((fitness, slot) =>
      parents.infeasibility[slot] > 0 ? Number.MAX_VALUE : -fitness,
    );
    bestIndices(badness, newcomers.fitness.length).forEach(replace);
  }
  return () => {
    for (let i = 0; i < slots.length; i++) copyIndividual(newcomers, takers[i], parents, slots[i]);
  };
}

/** The newer individual wins a tie, as among elites. */
export function updateBestSoFar({ bestSoFar }: Island, buffer: PopulationBuffer, slot: number): void {
  if (compareScores(buffer, slot, bestSoFar, 0) >= 0) copyIndividual(buffer, slot, bestSoFar, 0);
}
