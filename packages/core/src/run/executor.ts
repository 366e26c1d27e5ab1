import type { Attempt, Playtest } from "@evolevel/contract";
import type { Parts } from "../setup/parts/parts.js";
import type { Registry } from "../setup/registry/registry.js";
import type { CallName, Input, Output, SolveRequest } from "./calls.js";
import type { Epoch, OnRecord } from "./epoch.js";
import type { PlaytestRequest } from "./playtest.js";

/**
 * Runs a run's plug-in calls. Get one from `inlineExecutor` or `threadExecutor`. Several runs may share an executor.
 * Its errors name the plug-in at fault. Use only `workers` and `close`; the other methods are for the engine.
 */
export interface Executor {
  readonly workers: number;
  /** Ends the executor's threads, if it has any. */
  close(): Promise<void>;
  /** Calls `onRecord` for every change that was committed, even if a later one fails or is aborted. */
  runEpoch(parts: Parts, epoch: Epoch, onRecord: OnRecord, signal?: AbortSignal): Promise<void>;
  call<Name extends CallName>(parts: Parts, name: Name, input: Input<Name>): Promise<Output<Name>>;
  solve(
    registry: Registry,
    request: SolveRequest,
    hangSeconds: number,
    signal?: AbortSignal,
  ): Promise<Attempt>;
  playtest(
    registry: Registry,
    request: PlaytestRequest,
    hangSeconds: number,
    signal?: AbortSignal,
  ): Promise<Playtest>;
}
