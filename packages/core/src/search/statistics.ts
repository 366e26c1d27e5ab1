import { UNSCORED } from "../common/scores.js";
import { type Bank, viewGenome } from "./population-buffer.js";

/** Enough for a curve, and few enough to cost the main thread nothing. */
const SAMPLED_PAIRS = 8;

/** The state of a population after a generation. */
export interface Census {
  /** The last slot that no other beats, and its scores. */
  readonly bestSlot: number;
  readonly best: number;
  readonly bestInfeasibility: number;
  /** Over those that have a fitness. */
  readonly mean: number;
  readonly worst: number;
  /** How many have a fitness, and how many of those are feasible. */
  readonly scored: number;
  readonly feasible: number;
  /** Of the newest children. */
  readonly diversity: number;
  readonly hasUnscored: boolean;
}

/** The two banks are one, unless the survivors are an archive. */
export function takeCensus(survivors: Bank, newest: Bank = survivors): Census {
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
    // This pass is most of the main thread's work, so it spells compareScores out.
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

/** Over pairs half a population apart: of the bytes that are not zero in both, the share that differ. */
function sampleDiversity(bank: Bank): number {
  const half = Math.floor(bank.fitness.length / 2);
  const pairs = Math.min(SAMPLED_PAIRS, half);
  let used = 0;
  let differing = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const slot = Math.floor(((pair + 0.5) * half) / pairs);
    const one = viewGenome(bank, slot);
    const other = viewGenome(bank, slot + half);
    for (let i = 0; i < one.length; i++) {
      used += Number((one[i] | other[i]) !== 0);
      differing += Number(one[i] !== other[i]);
    }
  }
  return used > 0 ? differing / used : 0;
}
