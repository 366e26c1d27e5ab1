export { InputError } from "./common/input-error.js";
export type { Summary } from "./common/summary.js";
export type {
  Choice,
  Config,
  ConfigInput,
  FitnessConfig,
  SeededConfig,
  StopConfig,
} from "./contract/config.js";
export type { Domain, Meter, Metrics, TileKind } from "./contract/domain.js";
export type { Codec, Encoding, Invariant } from "./contract/encoding.js";
export type { FitnessFunction, Scorer } from "./contract/fitness.js";
export type { Format, Warn } from "./contract/format.js";
export type { Kept, SeamRepair } from "./contract/kept.js";
export type { Level, Marks, Point, Size } from "./contract/level.js";
export type {
  Change,
  Cross,
  Crossover,
  Initialiser,
  Mutation,
  Operators,
  Shape,
} from "./contract/operators.js";
export type { Component, Parameter, Weights } from "./contract/parameters.js";
export type { Plugin, Preset } from "./contract/plugin.js";
export type { Random } from "./contract/random.js";
export type { Attempt, Referee, Verdict } from "./contract/referee.js";
export type { Picker, Selection, SelectionPart, Selector } from "./contract/selection.js";
export {
  type Benchmark,
  type BenchmarkOptions,
  type BenchmarkRow,
  benchmark,
} from "./node/bench/benchmark.js";
export { evolve } from "./node/evolve.js";
export { loadPlugins } from "./node/plugins/load-plugins.js";
export { type Prepared, prepareRun } from "./node/prepare-run.js";
export { IslandWorker, type Remote } from "./node/remote/remote-executor.js";
export { type ReplicateOptions, type Replicates, type RunWatcher, replicate } from "./node/replicate.js";
export { verifyLevels } from "./node/verify-levels.js";
export type { DeliveredLevel } from "./run/delivery/deliver.js";
export type { EliteMap } from "./run/elite-map.js";
export type { CheckpointOptions, EvolveOptions, Generation, RunResult } from "./run/options.js";
export type { StopReason } from "./run/progress.js";
export { formatConfig, parseConfig } from "./setup/config/config-text.js";
export { resolveConfig } from "./setup/config/resolve-config.js";
export { type Reading, readLevel } from "./setup/formats/read-level.js";
export { type Writing, writeLevel } from "./setup/formats/write-level.js";
export { measureLevel } from "./setup/parts/measure-level.js";
export type { Catalogue } from "./setup/registry/catalogue.js";
export type { Registry } from "./setup/registry/registry.js";
