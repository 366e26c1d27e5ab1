/** The fitness of a level whose score is not a finite number, and of an empty slot. It loses to all. */
export const UNSCORED = Number.NEGATIVE_INFINITY;

/** What algorithms know of each individual. Without a constraint or axes, those are 0. */
export interface Scores {
  readonly fitness: Float64Array;
  /** How far from feasible; 0 for a feasible level. */
  readonly infeasibility: Float64Array;
  /** The metrics along the two axes of a map. */
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Above 0 if the first is the better: the nearer to feasible, and of two equally near the fitter. */
export function compareScores(one: Scores, slot: number, other: Scores, otherSlot: number): number {
  const fitness = one.fitness[slot];
  const otherFitness = other.fitness[otherSlot];
  const nearer = other.infeasibility[otherSlot] - one.infeasibility[slot];
  if (nearer !== 0 && fitness !== UNSCORED && otherFitness !== UNSCORED) return nearer;
  return fitness === otherFitness ? 0 : fitness - otherFitness;
}

export function copyScores(from: Scores, source: number, to: Scores, target: number): void {
  to.fitness[target] = from.fitness[source];
  to.infeasibility[target] = from.infeasibility[source];
  to.x[target] = from.x[source];
  to.y[target] = from.y[source];
}
