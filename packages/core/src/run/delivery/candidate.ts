import { compareScores } from "../../common/scores.js";
import { type PopulationBuffer, viewGenome } from "../../search/population-buffer.js";

/** Where a level lies, if its run has a map or a front. */
export interface Place {
  /** Its step along each axis of the map, from 0. */
  readonly cell?: readonly number[];
  /** Its index among the points of the front. */
  readonly point?: number;
}

/** An individual that may be delivered. */
export interface Candidate extends Place {
  readonly buffer: PopulationBuffer;
  readonly slot: number;
  /** Its values of the metric `delivery.mix` and, in a campaign, of `stage`, once they are measured. */
  readonly mix?: number;
  readonly stage?: number;
}

/** A copy. */
export function genomeOf({ buffer, slot }: Candidate): Uint8Array {
  return viewGenome(buffer, slot).slice();
}

export function bestFirst(one: Candidate, other: Candidate): number {
  return compareScores(other.buffer, other.slot, one.buffer, one.slot);
}
