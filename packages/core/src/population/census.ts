import { UNSCORED } from "../evaluation/evaluator.js";
import { type Bank, viewGenome } from "./bank.js";

/** Enough for a curve, and few enough to cost the main thread nothing. */
const SAMPLED_PAIRS = 8;

/** The state of a population. Levels that could not be scored count only under `unscored`. */
export interface Census {
  readonly best: number;
  readonly mean: number;
  readonly worst: number;
  readonly diversity: number;
  readonly unscored: number;
  /** The last slot with the best fitness. */
  readonly bestSlot: number;
}

export function takeCensus(bank: Bank): Census {
  const { fitness } = bank;
  let bestSlot = 0;
  let worst = Number.POSITIVE_INFINITY;
  let sum = 0;
  let scored = 0;
  for (let slot = 0; slot < fitness.length; slot++) {
    const value = fitness[slot];
    if (value === UNSCORED) continue;
    if (value >= fitness[bestSlot]) bestSlot = slot;
    if (value < worst) worst = value;
    sum += value;
    scored++;
  }
  return {
    best: fitness[bestSlot],
    mean: scored > 0 ? sum / scored : UNSCORED,
    worst: scored > 0 ? worst : UNSCORED,
    diversity: sampleDiversity(bank),
    unscored: fitness.length - scored,
    bestSlot,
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
