import { bestIndices } from "../../common/ranking.js";
import { compareScores, UNSCORED } from "../../common/scores.js";
import type { PopulationBuffer } from "../../search/population-buffer.js";
import { bestFirst, type Candidate } from "./candidate.js";

/** Limits a huge population to its best slots, plus the best of each stretch of slots so that no deme is missed. */
function slotsToConsider(buffer: PopulationBuffer, count: number): Iterable<number> {
  const size = buffer.fitness.length;
  if (size <= 2 * count) return buffer.fitness.keys();
  const slots = new Set(bestIndices(buffer.fitness, count));
  for (let stretch = 0, slot = 0; stretch < count; stretch++) {
    let best = slot;
    for (; slot < ((stretch + 1) * size) / count; slot++)
      if (compareScores(buffer, slot, buffer, best) >= 0) best = slot;
    slots.add(best);
  }
  return slots;
}

/** Up to twice `count` scored individuals from each buffer, best first. A tie goes to the earlier buffer. */
export function shortlist(buffers: readonly PopulationBuffer[], count: number): Candidate[] {
  return buffers
    .flatMap((buffer) => Array.from(slotsToConsider(buffer, count), (slot) => ({ buffer, slot })))
    .filter(({ buffer, slot }) => buffer.fitness[slot] !== UNSCORED)
    .sort(bestFirst);
}
