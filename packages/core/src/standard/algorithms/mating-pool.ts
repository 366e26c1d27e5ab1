import type { OffspringBatch } from "@evolevel/contract";
import type { Deme } from "./demes.js";

type Gathered = Required<Pick<OffspringBatch, "members" | "merit">>;

/** The possible parents among some slots, in memory that is reused from generation to generation. */
export class MatingPool {
  readonly #slots: Deme;
  #memory?: Gathered;

  constructor(slots: Deme) {
    this.#slots = slots;
  }

  /** Those for which `meritOf` gives a number. */
  gather(meritOf: (slot: number) => number | undefined): Gathered {
    const { first, end } = this.#slots;
    this.#memory ??= { members: new Int32Array(end - first), merit: new Float64Array(end - first) };
    const { members, merit } = this.#memory;
    let count = 0;
    for (let slot = first; slot < end; slot++) {
      const value = meritOf(slot);
      if (value === undefined) continue;
      members[count] = slot;
      merit[count++] = value;
    }
    return { members: members.subarray(0, count), merit: merit.subarray(0, count) };
  }
}
