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

/** The sum of all its terms. Each table is keyed by metric. */
export interface FitnessConfig {
  /** A plug-in's fitness function, whose settings stand beside its name. */
  readonly name?: string;
  /** Adds the metric times its weight. */
  readonly weights?: Readonly<Record<string, number>>;
  /** Takes off the distance from the range, times the weight. */
  readonly targets?: Readonly<Record<string, Range & { readonly weight?: number }>>;
  /** Takes off a fixed amount outside the range. */
  readonly penalties?: Readonly<Record<string, Range & { readonly amount: number }>>;
  /** Outside the range, the whole fitness is 0. */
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
  /** The share of the population, from the best down, that may be picked for being different. */
  readonly among: number;
  /** Whether to deliver only levels that the domain's referee has beaten. */
  readonly beaten: boolean;
  /** Whether to deliver every cell of a map, or the whole front. `levels = "all"` sets it. */
  readonly all?: boolean;
  /** Whether to playtest more levels than are wanted, and pick fair ones of the difficulty asked for. */
  readonly playtest?: boolean;
  /** A metric among whose values the delivered levels take turns. */
  readonly mix?: string;
}

export interface MigrationConfig {
  /** Generations between migrations. */
  readonly every: number;
  /** How many each island sends. */
  readonly migrants: number;
  /** Whether each island always sends to the next, or to one drawn anew. */
  readonly topology: "ring" | "random";
}

/** A checked config with every default filled in. */
export interface Config {
  readonly version: 1;
  /** For the command line, which loads them first. */
  readonly plugins?: readonly string[];
  readonly seed?: number;
  readonly population: number;
  /** Width and height, as in "200x16". */
  readonly size: string;
  /** The settings of the domain. It is left out if none is given. */
  readonly game?: Values;
  /** How many levels to deliver. */
  readonly levels: number;
  /** Delivers this many levels instead, of rising difficulty. */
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
  /** A shell command that measures levels, a line of JSON each. Its keys are metrics like any other. */
  readonly meter?: string;
  /** Where that command runs. By default, in the working folder. */
  readonly meterFolder?: string;
  readonly delivery: DeliveryConfig;
  /** Example levels, as text. The metric `likeness` rates how much a level's tile patterns are theirs. */
  readonly like?: readonly string[];
  /** Levels to put into the first population, as text. */
  readonly start?: readonly string[];
  /** A level, as text, whose tiles every level has outside the ranges of `redo`. */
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

/** A config as people write it: over a preset, with defaults left out, and a bare name for a choice. */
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
