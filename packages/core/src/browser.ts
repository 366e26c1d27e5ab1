// The entry point of @evolevel/core/browser: all of the engine that needs no Node.

export type * from "@evolevel/contract";
export { InputError } from "@evolevel/contract";
export { suggest } from "@evolevel/contract/helpers";
export { type Writing, writeLevel } from "@evolevel/formats";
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
export { type Reading, type ReadLevelOptions, readLevel } from "./setup/levels/read-level.js";
export { measureLevel, measureLevelAsync } from "./setup/parts/measure-level.js";
export type { Catalogue } from "./setup/registry/catalogue.js";
export type { Registry } from "./setup/registry/registry.js";
export { registryOf } from "./setup/registry/registry-of.js";
