import type { Metrics } from "./domain.js";
import type { Kept } from "./kept.js";
import type { Level, LevelSpec } from "./level.js";
import type { Component, Values } from "./parameters.js";

export interface Scorer {
  /** The metrics that `score` reads. Others may not be measured. */
  readonly metrics: readonly string[];
  /** Higher is better. A level whose score is not a finite number ranks last. */
  score(metrics: Readonly<Metrics>, level: Level): number;
}

/** For what weights, targets, penalties and gates cannot say. */
export interface FitnessFunction<Settings extends Values = Values> extends Component<Settings> {
  /** With `kept`, it should ask nothing that only a change to the kept tiles could give. */
  create(settings: Settings, spec: LevelSpec, kept?: Kept): Scorer;
}
