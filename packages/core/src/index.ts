export { type Benchmark, type BenchmarkOptions, type BenchmarkRow, benchmark } from "./bench/benchmark.js";
export type {
  Choice,
  Config,
  ConfigInput,
  FitnessConfig,
  SeededConfig,
  StopConfig,
} from "./config/config.js";
export { formatConfig, parseConfig } from "./config/config-text.js";
export { resolveConfig } from "./config/resolve-config.js";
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
export type { DeliveredLevel } from "./delivery/deliver.js";
export { measureLevel } from "./evaluation/measure-level.js";
export { verifyLevels } from "./evaluation/verify-levels.js";
export { type Reading, readLevel } from "./formats/read-level.js";
export { type Writing, writeLevel } from "./formats/write-level.js";
export { InputError } from "./input-error.js";
export { IslandWorker, type Remote } from "./islands/remote.js";
export type { Catalogue } from "./plugins/catalogue.js";
export { loadPlugins } from "./plugins/load-plugins.js";
export type { Registry } from "./plugins/registry.js";
export type { EliteMap } from "./run/elite-map.js";
export { evolve } from "./run/evolve.js";
export { type Prepared, prepareRun } from "./run/prepare.js";
export type { StopReason } from "./run/progress.js";
export { type ReplicateOptions, type Replicates, type RunWatcher, replicate } from "./run/replicate.js";
export type { CheckpointOptions, EvolveOptions, Generation, RunResult } from "./run/run.js";
export type { Summary } from "./run/summary.js";
