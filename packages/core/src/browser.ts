// The entry point of @evolevel/core/browser: all of the engine that needs no Node.
export { InputError } from "./common/input-error.js";
export { suggest } from "./common/suggest.js";
export type {
  Algorithm,
  Axis,
  BatchStrategy,
  IslandShape,
  Objective,
  OffspringBatch,
  Scores,
  SequentialStrategy,
  Strategy,
  Turn,
} from "./contract/algorithm.js";
export type {
  Choice,
  Config,
  ConfigInput,
  FitnessConfig,
  SeededConfig,
  StopConfig,
} from "./contract/config.js";
export type { Domain, GameParts, Meter, Metrics, TileKind } from "./contract/domain.js";
export type { Codec, Encoding, Invariant } from "./contract/encoding.js";
export type { FitnessFunction, FitnessSpec, Scorer, Term } from "./contract/fitness.js";
export type { Format, UserLegend, Warn } from "./contract/format.js";
export type { Kept, SeamRepair } from "./contract/kept.js";
export type { Level, LevelSpec, Marks, Point, Size } from "./contract/level.js";
export type {
  Change,
  Cross,
  Crossover,
  Initialise,
  Initialiser,
  Mutation,
  Operators,
  Shape,
} from "./contract/operators.js";
export type { Component, Parameter, Values, Weights } from "./contract/parameters.js";
export type { Plugin, Preset } from "./contract/plugin.js";
export type { Random } from "./contract/random.js";
export type { Attempt, Playtest, Referee, Verdict } from "./contract/referee.js";
export type { Picker, Selection, SelectionPart, Selector } from "./contract/selection.js";
export type { TiledRules, TileRole } from "./contract/tiled.js";
export type { Breakdown } from "./run/breakdown.js";
export type { DeliveredLevel } from "./run/deliver.js";
export type { EliteMap } from "./run/delivery/elite-map.js";
export type { Front } from "./run/delivery/front.js";
export { evolve, startRun } from "./run/evolve.js";
export type { Executor } from "./run/executor.js";
export type { Individual } from "./run/individuals.js";
export { inlineExecutor } from "./run/inline-executor.js";
export type { Generation, RunOptions } from "./run/options.js";
export { type PlaytestOptions, playtestLevel } from "./run/playtest.js";
export type { RunResult } from "./run/result.js";
export type { Run } from "./run/run.js";
export { scoreLevels } from "./run/score-levels.js";
export type { StopReason } from "./run/stop.js";
export { formatConfig, lineOfKey, parseConfig } from "./setup/config/config-text.js";
export { registryForConfig } from "./setup/config/registry-for-config.js";
export { resolveConfig } from "./setup/config/resolve-config.js";
export { resolveGame } from "./setup/config/resolve-game.js";
export { type Reading, type ReadLevelOptions, readLevel } from "./setup/formats/read-level.js";
export { type Writing, writeLevel } from "./setup/formats/write-level.js";
export { measureLevel, measureLevelAsync } from "./setup/parts/measure-level.js";
export type { Catalogue } from "./setup/registry/catalogue.js";
export type { Registry } from "./setup/registry/registry.js";
export { registryOf } from "./setup/registry/registry-of.js";
