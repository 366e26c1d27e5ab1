import type { Values } from "./parameters.js";

/** A component by name, with its settings beside the name. */
export interface Choice {
  readonly name: string;
  readonly [setting: string]: unknown;
}

export interface SelectionChoice extends Choice {
  readonly of?: readonly (SelectionChoice & { readonly share: number })[];
}

/** Both ends are included, and a missing end is open. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** The fitness is the sum of these terms. Each table is keyed by metric. */
export interface FitnessConfig {
  /** The name of a plug-in's fitness function. The function's settings are further keys of this table. */
  readonly name?: string;
  /** Adds the metric times its weight. */
  readonly weights?: Readonly<Record<string, number>>;
  /** Subtracts the metric's distance from the range, times the weight. */
  readonly targets?: Readonly<Record<string, Range & { readonly weight?: number }>>;
  /** Subtracts a fixed amount if the metric is outside the range. */
  readonly penalties?: Readonly<Record<string, Range & { readonly amount: number }>>;
  /** Makes the whole fitness 0 if the metric is outside the range. */
  readonly gates?: Readonly<Record<string, Range>>;
  readonly [setting: string]: unknown;
}

/** A run ends with the first generation that meets any of these. */
export interface StopConfig {
  readonly generations?: number;
  readonly evaluations?: number;
  readonly seconds?: number;
  readonly fitness?: number;
  /** Generations without a new best. */
  readonly stagnation?: number;
}

export interface DeliveryConfig {
  /** The least share of their tiles, background aside, in which delivered levels should differ. */
  readonly distance: number;
  /** The top share of the population from which delivery may pick levels for being different. */
  readonly among: number;
  /** Whether to deliver only levels that the domain's referee has beaten. */
  readonly beaten: boolean;
  /** Whether to deliver every cell of an archive, or the whole Pareto front. `levels = "all"` sets it. */
  readonly all?: boolean;
  /** Whether to playtest more levels than are wanted, and pick fair levels near the target difficulty. */
  readonly playtest?: boolean;
  /** A metric whose values should be evenly represented among the delivered levels. */
  readonly mix?: string;
}

export interface MigrationConfig {
  /** Generations between migrations. */
  readonly every: number;
  /** How many individuals each island sends. */
  readonly migrants: number;
  /** Whether each island always sends to the next island, or to a random island each time. */
  readonly topology: "ring" | "random";
}

/** A checked config with every default filled in. */
export interface Config {
  readonly version: 1;
  /** The plug-in modules that the command line loads before the run. */
  readonly plugins?: readonly string[];
  readonly seed?: number;
  readonly population: number;
  /** Width and height, as in "200x16". */
  readonly size: string;
  /** The settings of the domain. Absent if the config gives none. */
  readonly game?: Values;
  /** How many levels to deliver. */
  readonly levels: number;
  /** Delivers this many levels of rising difficulty, in place of `levels`. */
  readonly campaign?: number;
  /** How many replicates, each with the next seed. */
  readonly runs: number;
  /** How many islands the population is shared out among. */
  readonly islands: number;
  /** How long one call into a plug-in may take. */
  readonly hangSeconds: number;
  readonly stop: StopConfig;
  readonly migration: MigrationConfig;
  readonly encoding: Choice;
  readonly algorithm: Choice;
  readonly selection: SelectionChoice;
  readonly initialisers: readonly (Choice & { readonly share: number })[];
  readonly crossover: Choice & { readonly chance: number; readonly children: number };
  readonly mutations: readonly (Choice & { readonly chance: number })[];
  readonly fitness: FitnessConfig;
  /** A shell command that measures levels. It answers each level with a line of JSON, whose keys are metrics. */
  readonly meter?: string;
  /** The folder in which `meter` runs. By default, the working folder. */
  readonly meterFolder?: string;
  readonly delivery: DeliveryConfig;
  /** Example levels, as text. The metric `likeness` rates how closely a level's tile patterns match them. */
  readonly like?: readonly string[];
  /** Levels to put into the first population, as text. */
  readonly start?: readonly string[];
  /** A level, as text. Every generated level has this level's tiles outside the ranges of `redo`. */
  readonly keep?: string;
  /** Columns, as in "57..141", or columns and rows, as in "57..141,0..7". Both ends are included. */
  readonly redo?: readonly string[];
}

/** The config of a run under way. */
export interface SeededConfig extends Config {
  readonly seed: number;
}

type Choices = "encoding" | "algorithm" | "selection" | "crossover";
type ChoiceLists = "initialisers" | "mutations";

/** A config as people write it. It may name a preset, leave out defaults, and give a choice as a bare name. */
export type ConfigInput = Partial<
  Omit<Config, Choices | ChoiceLists | "delivery" | "migration" | "fitness" | "levels">
> &
  Partial<Readonly<Record<Choices, string | Choice>>> &
  Partial<Readonly<Record<ChoiceLists, readonly (string | Choice)[]>>> & {
    readonly preset?: string;
    readonly levels?: number | "all";
    readonly fitness?: string | Readonly<Record<string, unknown>>;
    readonly delivery?: Partial<DeliveryConfig>;
    readonly migration?: Partial<MigrationConfig>;
  };
