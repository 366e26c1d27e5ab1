// The entry point for Node: the browser's exports, and more. `evolve`, `startRun` and `inlineExecutor` override the
// browser's versions.
export * from "./browser.js";
export type { Summary } from "./common/summary.js";
export {
  type Benchmark,
  type BenchmarkOptions,
  type BenchmarkRow,
  benchmark,
} from "./node/bench/benchmark.js";
export { evolve, startRun } from "./node/evolve.js";
export { inlineExecutor } from "./node/meter/meter-programs.js";
export type { EvolveOptions } from "./node/open-run.js";
export { playtestLevels } from "./node/playtest-levels.js";
export { loadPlugins } from "./node/plugins/load-plugins.js";
export { type Prepared, prepareRun } from "./node/prepare-run.js";
export { IslandWorker } from "./node/remote/island-worker.js";
export type { Remote } from "./node/remote/orders.js";
export { type ReplicateOptions, type Replicates, type RunWatcher, replicate } from "./node/replicate.js";
export type { CheckpointOptions } from "./node/storage/checkpointer.js";
export { threadExecutor } from "./node/threads/thread-executor.js";
export { verifyLevels } from "./node/verify-levels.js";
