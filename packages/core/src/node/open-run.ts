// What `startRun` and `replicate` share.
import { setMaxListeners } from "node:events";
import type { ConfigInput, SeededConfig } from "@evolevel/contract";
import type { RunOptions } from "../run/options.js";
import type { Run } from "../run/run.js";
import { RunState } from "../run/run-state.js";
import { type RunSetting, SteppedRun } from "../run/stepped-run.js";
import { release } from "../setup/parts/fitness-parts.js";
import type { Registry } from "../setup/registry/registry.js";
import { inlineExecutor } from "./meter/meter-programs.js";
import { type Prepared, prepareRun } from "./prepare-run.js";
import type { Remote } from "./remote/orders.js";
import { remoteExecutor } from "./remote/remote-executor.js";
import { type CheckpointOptions, openCheckpoint } from "./storage/checkpointer.js";
import { threadExecutor } from "./threads/thread-executor.js";

export interface EvolveOptions extends RunOptions {
  /** How many threads to start if no `executor` is handed in. By default, as many as the cores, the memory and the work can use. */
  readonly workers?: number;
  readonly checkpoint?: CheckpointOptions;
  /** Sends the islands to other machines to be bred. */
  readonly remote?: Remote;
}

export function prepareFor(registry: Registry, input: ConfigInput, options: EvolveOptions): Prepared {
  const workers = options.executor?.workers ?? options.workers;
  return prepareRun(registry, input, { workers, isRemote: options.remote !== undefined });
}

/** Returns the caller's executor, or else a new one that `onClose` ends. Plug-in objects can only run inline. */
export function chooseExecutor(
  registry: Registry,
  workers: number,
  { executor: given, remote, runAhead }: EvolveOptions,
): Required<Pick<RunSetting, "executor" | "runAhead" | "onClose">> {
  const local = given ?? (registry.modules.length > 0 ? threadExecutor(workers) : inlineExecutor());
  return {
    executor: remote ? remoteExecutor(local, remote) : local,
    // A cluster reports only when its islands meet.
    runAhead: Boolean(runAhead || remote),
    onClose: async () => (given ? undefined : local.close()),
  };
}

/** Starts a run of a checked config, from its checkpoint if it has one. If that fails, it calls `onClose`. */
export async function openRun(
  registry: Registry,
  config: SeededConfig,
  { checkpoint, ...setting }: RunSetting & Pick<EvolveOptions, "checkpoint">,
): Promise<Run> {
  // Many runs may listen to one signal.
  for (const signal of [setting.signal, setting.abandon]) if (signal) setMaxListeners(0, signal);
  let state: RunState | undefined;
  try {
    state = new RunState(registry, config);
    const saver = checkpoint && (await openCheckpoint(state, checkpoint));
    return await SteppedRun.start(state, { ...setting, saver });
  } catch (error) {
    await Promise.all([state && release(state.parts.evaluatorParts), setting.onClose?.()]);
    throw error;
  }
}
