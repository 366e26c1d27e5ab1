import type { Scores } from "@evolevel/contract";

/** The fitness of an empty slot, and of a level whose score is not a finite number. It ranks below all others. */
export const UNSCORED = Number.NEGATIVE_INFINITY;

/** Returns a number above 0 if the first individual is better: nearer to feasible, or equally near and fitter. */
export function compareScores(one: Scores, slot: number, other: Scores, otherSlot: number): number {
  const fitness = one.fitness[slot];
  const otherFitness = other.fitness[otherSlot];
  const nearer = other.infeasibility[otherSlot] - one.infeasibility[slot];
  if (nearer !== 0 && fitness !== UNSCORED && otherFitness !== UNSCORED) return nearer;
  return fitness === otherFitness ? 0 : fitness - otherFitness;
}

export function isFeasible({ fitness, infeasibility }: Scores, slot: number): boolean {
  return infeasibility[slot] === 0 && fitness[slot] !== UNSCORED;
}

export function copyScores(from: Scores, source: number, to: Scores, target: number): void {
  to.fitness[target] = from.fitness[source];
  to.infeasibility[target] = from.infeasibility[source];
  for (let column = 0; column < from.metrics.length; column++)
    to.metrics[column][target] = from.metrics[column][source];
}
