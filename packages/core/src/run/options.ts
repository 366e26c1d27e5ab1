import type { Executor } from "./executor.js";

/** A finished generation. Every field except `seconds` is determined by the config and the seed. */
export interface Generation {
  /** The first population is generation 0. */
  readonly generation: number;
  /** How many levels have been measured so far. A child that equals a parent is not measured. */
  readonly evaluations: number;
  /** The fitness of the best level. A feasible level always ranks above an infeasible level. */
  readonly best: number;
  readonly mean: number;
  readonly worst: number;
  /** From 0 to 1, how much a sample of genomes differ. */
  readonly diversity: number;
  /** How many individuals, or cells of an archive, are feasible. Without a constraint, all are. */
  readonly feasible: number;
  readonly seconds: number;
}

export interface RunOptions {
  /** Where the work is done. If you pass an executor, you must also close it. */
  readonly executor?: Executor;
  /** Ends the run at its last finished generation. If none has finished, the run rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called for each generation, in order. */
  readonly onGeneration?: (generation: Generation) => void;
  /**
   * With both `signal` and `onGeneration`, workers wait for each callback, so that the callback can end the run at that
   * generation (except with steady state or on a cluster). Set this to skip the wait, which is faster on many cores.
   */
  readonly runAhead?: boolean;
}
