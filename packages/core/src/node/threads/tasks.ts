// What the main thread and a worker say to each other. A task holds all that it needs, so any worker can take it.

import type { CallName, SolveRequest } from "../../run/calls.js";
import type { Epoch } from "../../run/epoch.js";
import type { PlaytestRequest } from "../../run/playtest.js";
import type { Origin } from "../../setup/registry/registry.js";
import type { QueueMemory } from "./queue-memory.js";
import type { SharedConfig } from "./shared-config.js";

/** Runs the loop of an epoch. It appends each record to the queue's log. */
export interface LeadTask {
  readonly kind: "lead";
  readonly config: SharedConfig;
  readonly epoch: Epoch;
  readonly queue: QueueMemory;
}

/** Takes work from an epoch's queue until that is closed. */
export interface HelpTask {
  readonly kind: "help";
  readonly config: SharedConfig;
  readonly memory: Epoch["memory"];
  readonly queue: QueueMemory;
  /** From 1. The leader has 0. */
  readonly rank: number;
}

export type RefereeWork =
  | { readonly kind: "solve"; readonly request: SolveRequest }
  | { readonly kind: "playtest"; readonly request: PlaytestRequest };

/** A "release" task closes a thread's meters, fitness functions and outside programs. */
export type Task =
  | LeadTask
  | HelpTask
  | { readonly kind: "call"; readonly config: SharedConfig; readonly name: CallName; readonly input: unknown }
  | (RefereeWork & { readonly origins: readonly Origin[] })
  | { readonly kind: "release" };

export interface Request {
  readonly task: Task;
  /** The cells of the heartbeat that the watchdog reads. */
  readonly heartbeat: Int32Array;
}

type Outcome = { readonly value: unknown } | { readonly fault: string; readonly stack?: string };

/** `needsRelease` says that the thread holds something that must be closed before it ends. */
export type Reply = Outcome & { readonly needsRelease: boolean };
