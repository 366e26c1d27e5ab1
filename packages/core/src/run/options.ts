import type { Executor } from "./executor.js";

/** A finished generation. All but `seconds` follows from the config and the seed. */
export interface Generation {
  /** The first population is generation 0. */
  readonly generation: number;
  /** Levels really measured so far. A child that equals a parent is not. */
  readonly evaluations: number;
  /** The fitness of the best level, which is a feasible one if there is any. */
  readonly best: number;
  readonly mean: number;
  readonly worst: number;
  /** From 0 to 1, how much a sample of genomes differ. */
  readonly diversity: number;
  /** How many individuals, or cells of a map, are feasible. Without a constraint, all are. */
  readonly feasible: number;
  readonly seconds: number;
}

export interface RunOptions {
  /** Where the work is done. Whoever hands one in also closes it. */
  readonly executor?: Executor;
  /** Ends the run with its last finished generation. Before there is one, the run rejects with the reason. */
  readonly signal?: AbortSignal;
  /** Called for each generation, in order. */
  readonly onGeneration?: (generation: Generation) => void;
  /**
   * With both a `signal` and an `onGeneration`, workers wait for each call, so that it can end the run at that
   * very generation, though not under steady state or on a cluster. Set this to let them go on meanwhile, which is faster on many cores.
   */
  readonly runAhead?: boolean;
}
