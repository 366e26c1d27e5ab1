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
  /** The config's, so that an initialiser need not begin what the fitness rules out. */
  readonly fitness?: FitnessConfig;
  /** How many levels the run's campaign has, if it is one. */
  readonly campaign?: number;
  /** The user's level, if the run keeps part of one. */
  readonly kept?: Kept;
  /** The levels that the run is to be like, if any. */
  readonly examples?: readonly Level[];
}

/**
 * `create` runs once a thread, so it is the place to allocate; it throws a RangeError for settings that do
 * not fit together. The function that it returns may keep nothing from one call to the next.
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
 * Fills a genome that starts as zeros. `place` says where it lies in the population, from 0 up to 1. Demes and
 * islands are stretches of the population, so what goes by place differs between them and never has to compete.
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
