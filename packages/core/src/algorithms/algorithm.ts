import type { Config } from "../config/config.js";
import type { Component, Values } from "../contract/parameters.js";
import type { Bank } from "../population/bank.js";

/** A run of child slots, and who may be their parents. */
export interface Brood {
  readonly firstSlot: number;
  readonly slots: number;
  /** What selection goes by, for each parent slot. It lies in shared memory. */
  readonly merit: Float64Array;
}

/** Who breeds and who survives. It never makes or measures a genome, so it knows nothing of threads. */
export interface Strategy {
  /** Copies those who pass on unchanged, and says how the other child slots are to be filled. */
  plan(parents: Bank, children: Bank): Brood[];
}

export interface Algorithm<Settings extends Values = Values> extends Component<Settings> {
  create(settings: Settings, config: Config): Strategy;
}
