import type { Metrics } from "./domain.js";
import type { Kept } from "./kept.js";
import type { Level, LevelSpec } from "./level.js";
import type { Component, Values } from "./parameters.js";

export interface Scorer {
  /** The metrics that `score` reads. Others may not be measured. */
  readonly metrics: readonly string[];
  /** Higher is better. A level whose score is not a finite number ranks last. */
  score(metrics: Readonly<Metrics>, level: Level): number;
  /** The `difficulty` that a playtest should find, if the settings ask for one. Delivery prefers levels near it. */
  readonly difficulty?: number;
}

/** What a run asks of its fitness function. */
export interface FitnessSpec extends LevelSpec {
  /** The metrics along which a map spreads its levels. No value of one should score worse than another. */
  readonly axes?: readonly string[];
  /** In a campaign, a level should be as hard as its encoding's metric `stage` says, from 0 to 1. */
  readonly campaign?: number;
}

/** For what weights, targets, penalties and gates cannot say. */
export interface FitnessFunction<Settings extends Values = Values> extends Component<Settings> {
  /** With `kept`, it should ask nothing that only a change to the kept tiles could give. */
  create(settings: Settings, spec: FitnessSpec, kept?: Kept): Scorer;
}
