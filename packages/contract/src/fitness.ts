import type { Metrics } from "./domain.js";
import type { Kept } from "./kept.js";
import type { Level, LevelSpec } from "./level.js";
import type { Component, Values } from "./parameters.js";

/** A part of a level's fitness. */
export interface Term {
  readonly name: string;
  /** What it adds. A cost is below 0. */
  readonly value: number;
  /** The metric that it judges, and the range in which that costs nothing. */
  readonly metric?: string;
  readonly min?: number;
  readonly max?: number;
  /** That metric's value, which the engine fills in. */
  readonly measured?: number;
  /** A few words on how it counts, such as "more is better". */
  readonly note?: string;
}

/** An async one is a `Scorer<Promise<number>>`. Its next call waits for it. */
export interface Scorer<Score extends number | Promise<number> = number> {
  /** The metrics that `score` reads. Others may not be measured. */
  readonly metrics: readonly string[];
  /** Higher is better. A level whose score is not a finite number ranks last. */
  score(metrics: Readonly<Metrics>, level: Level): Score;
  /** The terms that add up to the score, for `measure --fitness` and the report. */
  explain?(metrics: Readonly<Metrics>, level: Level): readonly Term[] | Promise<readonly Term[]>;
  /** Releases what it holds, after its last call. It may be async. */
  close?(): unknown;
  /** The `difficulty` that a playtest should find, if the settings ask for one. Delivery prefers levels near it. */
  readonly difficulty?: number;
}

export type AnyScorer = Scorer<number | Promise<number>>;

/** What a run asks of its fitness function. */
export interface FitnessSpec extends LevelSpec {
  /** The metrics along which a map spreads its levels. No value of one should score worse than another. */
  readonly axes?: readonly string[];
  /** In a campaign, a level should be as hard as its encoding's metric `stage` says, from 0 to 1. */
  readonly campaign?: number;
}

/** For what weights, targets, penalties and gates cannot say. */
export interface FitnessFunction<
  Settings extends Values = Values,
  Score extends number | Promise<number> = number,
> extends Component<Settings> {
  /** With `kept`, it should ask nothing that only a change to the kept tiles could give. */
  create(settings: Settings, spec: FitnessSpec, kept?: Kept): Scorer<Score>;
}
