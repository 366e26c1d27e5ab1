import type { FitnessConfig } from "./config.js";
import type { Kept } from "./kept.js";
import type { Level, LevelSpec } from "./level.js";
import type { Component, Values } from "./parameters.js";
import type { Random } from "./random.js";

/** What a run's levels and genomes are like. */
export interface Shape extends LevelSpec {
  readonly genomeBytes: number;
  /** The settings of the encoding. */
  readonly encoding: Values;
  /** The config's fitness, so that an initialiser can avoid what the fitness rules out. */
  readonly fitness?: FitnessConfig;
  /** The number of levels in the campaign, if the run makes a campaign. */
  readonly campaign?: number;
  /** The user's level, if the run keeps part of one. */
  readonly kept?: Kept;
  /** The example levels of the config's `like`, if any. */
  readonly examples?: readonly Level[];
}

/**
 * `create` runs once per thread, so it is the place to allocate. It throws a RangeError for settings that do not fit
 * together. The function that it returns must keep nothing from one call to the next.
 */
export interface Operator<Settings extends Values, Action> extends Component<Settings> {
  create(settings: Settings, shape: Shape): Action;
}

/** Changes a genome in place. */
export type Change = (genome: Uint8Array, random: Random) => void;

/** `first` starts as a copy of `mother` and `second` as a copy of `father`. The parents are only read. */
export type Cross = (
  mother: Uint8Array,
  father: Uint8Array,
  first: Uint8Array,
  second: Uint8Array,
  random: Random,
) => void;

/**
 * Fills a genome that starts as zeros. `place` is the genome's position in the population, from 0 up to 1. Demes and
 * islands are contiguous parts of the population, so a trait that depends on `place` differs between them.
 */
export type Initialise = (genome: Uint8Array, random: Random, place?: number) => void;

export type Initialiser<Settings extends Values = Values> = Operator<Settings, Initialise>;
export type Crossover<Settings extends Values = Values> = Operator<Settings, Cross>;
export type Mutation<Settings extends Values = Values> = Operator<Settings, Change>;

export interface Operators {
  readonly initialisers?: Readonly<Record<string, Initialiser>>;
  readonly crossovers?: Readonly<Record<string, Crossover>>;
  readonly mutations?: Readonly<Record<string, Mutation>>;
}
