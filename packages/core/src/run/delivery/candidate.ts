import { compareScores } from "../../common/scores.js";
import { type PopulationBuffer, viewGenome } from "../../search/population-buffer.js";

/** Where a level lies in the run's archive or Pareto front, if the run has either. */
export interface Place {
  /** The level's step along each axis of the archive, from 0. */
  readonly cell?: readonly number[];
  /** The level's index among the points of the front. */
  readonly point?: number;
}

/** An individual that may be delivered. */
export interface Candidate extends Place {
  readonly buffer: PopulationBuffer;
  readonly slot: number;
  /** The values of the metric `delivery.mix` and, in a campaign, of `stage`, once they are measured. */
  readonly mix?: number;
  readonly stage?: number;
}

/** Returns a copy of the candidate's genome. */
export function genomeOf({ buffer, slot }: Candidate): Uint8Array {
  return viewGenome(buffer, slot).slice();
}

export function bestFirst(one: Candidate, other: Candidate): number {
  return compareScores(other.buffer, other.slot, one.buffer, one.slot);
}
