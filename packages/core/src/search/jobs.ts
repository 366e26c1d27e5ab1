// The work of a generation, cut into items. What an item makes depends on its number alone, never on the
// thread or the order, and it writes only its own slots. That is why a seed gives the same bytes anywhere.

import { Stream, type StreamKey } from "../common/stream.js";
import type { Brood } from "../contract/algorithm.js";
import type { Breeder } from "./breeder.js";
import { SELECTING } from "./heartbeat.js";
import type { Bank } from "./population-buffer.js";

/** An item is a slot of the first generation. */
export interface Founding {
  readonly kind: "found";
  readonly key: StreamKey;
  readonly children: Bank;
}

export interface PreparedBrood extends Brood {
  readonly firstMating: number;
  readonly matings: number;
  /** What the selection prepared, in shared memory. */
  readonly table: Float64Array;
}

/** An item is a mating. */
export interface Breeding {
  readonly kind: "breed";
  readonly key: StreamKey;
  readonly parents: Bank;
  readonly children: Bank;
  readonly broods: readonly PreparedBrood[];
}

export type Job = Founding | Breeding;

/** Returns the function that does one item of a job. */
export function beginJob(job: Job, breeder: Breeder): (item: number) => void {
  const random = new Stream();
  if (job.kind === "found") return (slot) => breeder.found(job.children, slot, random.open(job.key, slot));

  const { key, parents, children, broods } = job;
  breeder.pulse.enter(SELECTING);
  const pickers = broods.map(({ merit, matings, table }) => breeder.selector.picker(merit, matings, table));
  // A task takes its ranges in rising order, so it never needs an earlier brood again.
  let place = 0;
  return (mating) => {
    while (mating >= broods[place].firstMating + broods[place].matings) place++;
    const { firstMating, firstSlot, slots, members } = broods[place];
    const number = mating - firstMating;
    breeder.pulse.enter(SELECTING);
    random.open(key, mating);
    const mother = pickers[place](2 * number, random);
    const father = pickers[place](2 * number + 1, random);
    breeder.mate(parents, members ? members[mother] : mother, members ? members[father] : father, random);

    // A brood of odd size drops its last child.
    const born = number * breeder.childrenPerMating;
    for (let which = 0; which < breeder.childrenPerMating && born + which < slots; which++) {
      breeder.raise(which, parents, children, firstSlot + born + which, random);
    }
  };
}
