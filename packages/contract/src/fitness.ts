import type { Metrics } from "./domain.js";
import type { Kept } from "./kept.js";
import type { Level, LevelSpec } from "./level.js";
import type { Component, Values } from "./parameters.js";

/** A part of a level's fitness. */
export interface Term {
  readonly name: string;
  /** What the term adds to the fitness. A cost is negative. */
  readonly value: number;
  /** The metric that the term scores, and the range in which the metric costs nothing. */
  readonly metric?: string;
  readonly min?: number;
  readonly max?: number;
  /** That metric's value, which the engine fills in. */
  readonly measured?: number;
  /** A few words on how the term counts, such as "more is better". */
  readonly note?: string;
}

/** A fitness function, set up for one run. An async scorer is a `Scorer<Promise<number>>`; its calls never overlap. */
export interface Scorer<Score extends number | Promise<number> = number> {
  /** The metrics that `score` reads. Other metrics might not be measured. */
  readonly metrics: readonly string[];
  /** Higher is better. A level whose score is not a finite number ranks last. */
  score(metrics: Readonly<Metrics>, level: Level): Score;
  /** The terms that add up to the score, for `measure --fitness` and the report. */
  explain?(metrics: Readonly<Metrics>, level: Level): readonly Term[] | Promise<readonly Term[]>;
  /** Releases the scorer's resources after its last call. It may be async. */
  close?(): unknown;
  /** The target difficulty, if the settings give one. Delivery prefers levels whose playtest comes near it. */
  readonly difficulty?: number;
}

export type AnyScorer = Scorer<number | Promise<number>>;

/** What a run asks of its fitness function. */
export interface FitnessSpec extends LevelSpec {
  /** The metrics that are the archive's axes. The score should ignore them, so that every cell can be filled. */
  readonly axes?: readonly string[];
  /** In a campaign, a level should be as hard as its encoding's metric `stage` says, from 0 to 1. */
  readonly campaign?: number;
}

/** A plug-in's own fitness, for goals that weights, targets, penalties and gates cannot express. */
export interface FitnessFunction<
  Settings extends Values = Values,
  Score extends number | Promise<number> = number,
> extends Component<Settings> {
  /** With `kept`, the score should not penalise anything that only a change to the kept tiles could fix. */
  create(settings: Settings, spec: FitnessSpec, kept?: Kept): Scorer<Score>;
}
