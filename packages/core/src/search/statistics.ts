import { UNSCORED } from "../common/scores.js";
import { type PopulationBuffer, viewGenome } from "./population-buffer.js";

/** Enough pairs to plot diversity, and few enough to cost almost nothing. */
const SAMPLED_PAIRS = 8;

/** The state of a population after a generation. */
export interface Statistics {
  /** The slot of the best individual (the last, in a tie), and that individual's scores. */
  readonly bestSlot: number;
  readonly best: number;
  readonly bestInfeasibility: number;
  /** The mean and the worst cover only individuals that have a fitness. */
  readonly mean: number;
  readonly worst: number;
  /** How many individuals have a fitness, and how many of those are feasible. */
  readonly scored: number;
  readonly feasible: number;
  /** These two describe the newest children. */
  readonly diversity: number;
  readonly hasUnscored: boolean;
}

/** The two buffers are the same, unless the algorithm chooses its survivors. */
export function takeStatistics(
  survivors: PopulationBuffer,
  newest: PopulationBuffer = survivors,
): Statistics {
  const { fitness, infeasibility } = survivors;
  let bestSlot = 0;
  let best = UNSCORED;
  let bestInfeasibility = Number.POSITIVE_INFINITY;
  let worst = Number.POSITIVE_INFINITY;
  let sum = 0;
  let scored = 0;
  let feasible = 0;
  for (let slot = 0; slot < fitness.length; slot++) {
    const value = fitness[slot];
    if (value === UNSCORED) continue;
    // Workers wait for this loop, so `compareScores` is inlined by hand.
    const fault = infeasibility[slot];
    if (fault < bestInfeasibility || (fault === bestInfeasibility && value >= best)) {
      bestSlot = slot;
      best = value;
      bestInfeasibility = fault;
    }
    if (value < worst) worst = value;
    if (fault === 0) feasible++;
    sum += value;
    scored++;
  }
  return {
    bestSlot,
    best,
    bestInfeasibility: infeasibility[bestSlot],
    mean: scored > 0 ? sum / scored : UNSCORED,
    worst: scored > 0 ? worst : UNSCORED,
    scored,
    feasible,
    diversity: sampleDiversity(newest),
    hasUnscored: newest === survivors ? scored < fitness.length : newest.fitness.includes(UNSCORED),
  };
}

/** Compares pairs that lie half a population apart. Bytes that are zero in both are unused, and do not count. */
function sampleDiversity(buffer: PopulationBuffer): number {
  const half = Math.floor(buffer.fitness.length / 2);
  const pairs = Math.min(SAMPLED_PAIRS, half);
  let used = 0;
  let differing = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const slot = Math.floor(((pair + 0.5) * half) / pairs);
    const one = viewGenome(buffer, slot);
    const other = viewGenome(buffer, slot + half);
    for (let i = 0; i < one.length; i++) {
      used += Number((one[i] | other[i]) !== 0);
      differing += Number(one[i] !== other[i]);
    }
  }
  return used > 0 ? differing / used : 0;
}

/** The statistics of all islands, as if they were one population. */
export function mergeStatistics(islands: readonly Statistics[]): Statistics {
  if (islands.length === 1) return islands[0];
  const alive = islands.filter(({ scored }) => scored > 0);
  const sum = (of: (island: Statistics) => number, among = islands): number =>
    among.reduce((total, island) => total + of(island), 0);
  const [leader = islands[0]] = alive.toSorted(
    (one, other) => one.bestInfeasibility - other.bestInfeasibility || other.best - one.best,
  );
  const scored = sum((island) => island.scored);
  return {
    ...leader,
    mean: scored > 0 ? sum((island) => island.mean * island.scored, alive) / scored : UNSCORED,
    worst: alive.reduce((worst, island) => Math.min(worst, island.worst), leader.worst),
    scored,
    feasible: sum((island) => island.feasible),
    diversity: sum((island) => island.diversity) / islands.length,
    hasUnscored: islands.some((island) => island.hasUnscored),
  };
}
