import type { SeededConfig } from "../contract/config.js";
import type { Remote } from "../node/remote/remote-executor.js";
import type { DeliveredLevel } from "./delivery/deliver.js";
import type { EliteMap } from "./elite-map.js";
import type { StopReason } from "./progress.js";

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

export interface CheckpointOptions {
  /** The run goes on from this file if it exists, and is saved to it as it goes and when it ends or fails. */
  readonly file: string;
  /** Generations between checkpoints. By default it goes by time. */
  readonly every?: number;
  /** Called once, with where the run goes on from, and which plug-ins have changed since; or with nothing. */
  readonly onLoad?: (
    from?: Pick<Generation, "generation" | "evaluations"> & { readonly changedPlugins: readonly string[] },
  ) => void;
  /** The place to flush any record that must not fall behind the checkpoint. */
  readonly beforeSave?: () => void;
}

export interface EvolveOptions {
  /** By default, the cores available. */
  readonly workers?: number;
  /** Ends the run with its last finished generation. Before there is one, the run rejects with the reason. */
  readonly signal?: AbortSignal;

  readonly onGeneration?: (generation: Generation) => void;
  readonly checkpoint?: CheckpointOptions;
  /** Has the islands bred on other machines. */
  readonly remote?: Remote;
}

export interface RunResult {
  /** Repeats the run exactly. After a time limit or an abort, this stops at the generation reached. */
  readonly config: SeededConfig;
  readonly generations: number;
  readonly evaluations: number;
  readonly seconds: number;
  readonly bestFitness: number;
  readonly stoppedBy: StopReason;
  /** Best first. */
  readonly levels: readonly DeliveredLevel[];
  /** If the algorithm keeps one. */
  readonly map?: EliteMap;
  readonly warnings: readonly string[];
}
