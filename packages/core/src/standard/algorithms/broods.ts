import { bestIndices } from "../../common/ranking.js";
import type { Brood, Candidates } from "../../contract/algorithm.js";
import { type Bank, copyIndividual } from "../../search/population-buffer.js";
import type { Scratch } from "../../search/scratch.js";

/** The slots from `first` up to `end` that have a merit. */
export function gather(
  first: number,
  end: number,
  meritOf: (slot: number) => number | undefined,
  scratch: Scratch,
): Candidates {
  const members = scratch.integers(end - first);
  const merit = scratch.floats(end - first);
  let count = 0;
  for (let slot = first; slot < end; slot++) {
    const value = meritOf(slot);
    if (value === undefined) continue;
    members[count] = slot;
    merit[count++] = value;
  }
  return { members: members.subarray(0, count), merit: merit.subarray(0, count) };
}

/** Gives a brood's first slots to its best candidates, and returns what is left, which is at least one slot. */
export function passElites(brood: Brood, elites: number, parents: Bank, children: Bank): Brood {
  const best = bestIndices(brood.merit, Math.min(elites, brood.slots - 1));
  best.forEach((index, place) => {
    copyIndividual(parents, brood.members?.[index] ?? index, children, brood.firstSlot + place);
  });
  return { ...brood, firstSlot: brood.firstSlot + best.length, slots: brood.slots - best.length };
}
