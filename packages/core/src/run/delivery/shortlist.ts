import { bestIndices } from "../../common/ranking.js";
import { compareScores, UNSCORED } from "../../common/scores.js";
import type { Bank } from "../../search/population-buffer.js";

export interface Individual {
  readonly bank: Bank;
  readonly slot: number;
}

/** A huge population is not all decoded. Its best, and the best of each stretch, speak for every family. */
function slotsToConsider(bank: Bank, count: number): Iterable<number> {
  const size = bank.fitness.length;
  if (size <= 2 * count) return bank.fitness.keys();
  const slots = new Set(bestIndices(bank.fitness, count));
  for (let stretch = 0, slot = 0; stretch < count; stretch++) {
    let best = slot;
    for (; slot < ((stretch + 1) * size) / count; slot++)
      if (compareScores(bank, slot, bank, best) >= 0) best = slot;
    slots.add(best);
  }
  return slots;
}

/** Up to twice `count` scored individuals from each bank, best first. Of equals, the earlier bank's lead. */
export function shortlist(banks: readonly Bank[], count: number): Individual[] {
  return banks
    .flatMap((bank) => Array.from(slotsToConsider(bank, count), (slot) => ({ bank, slot })))
    .filter(({ bank, slot }) => bank.fitness[slot] !== UNSCORED)
    .sort((one, other) => compareScores(other.bank, other.slot, one.bank, one.slot));
}
