import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Config } from "../../contract/config.js";
import type { Level } from "../../contract/level.js";
import type { Leg } from "../../run/epoch.js";
import type { Job } from "../../search/jobs.js";
import type { Ledger } from "./work-queue.js";

/** A config in shared memory, so that every task can carry it for the price of a reference. */
export interface SharedConfig {
  /** Equal for runs that differ only in their seed, so a worker keeps its operators between them. */
  readonly id: string;
  readonly bytes: Uint8Array;
  /** The URLs of the plug-ins that it needs. */
  readonly modules: readonly string[];
}

// A task holds all that a worker needs, so any worker can take it, and take it again.

export interface RangesTask {
  readonly kind: "ranges";
  readonly config: SharedConfig;
  readonly job: Job;
  readonly ledger: Ledger;
}

export interface LegTask {
  readonly kind: "leg";
  readonly config: SharedConfig;
  readonly leg: Leg;
}

export interface SolveTask {
  readonly kind: "solve";
  readonly modules: readonly string[];
  readonly domain: string;
  readonly level: Level;
  readonly effort: number;
}

export type Task = RangesTask | LegTask | SolveTask;

export interface Envelope {
  readonly task: Task;
  /** The cells of the task's pulse. */
  readonly pulse: Int32Array;
}

export type Reply =
  | { readonly value: unknown; readonly busyMilliseconds: number }
  | { readonly fault: string; readonly stack?: string };

export function shareConfig({ seed: _, ...config }: Config, modules: readonly string[]): SharedConfig {
  const serialized = serialize(config);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
  bytes.set(serialized);
  return {
    id: createHash("sha1")
      .update(JSON.stringify([config, modules]))
      .digest("hex"),
    bytes,
    modules,
  };
}

export function readSharedConfig({ bytes }: SharedConfig): Config {
  return deserialize(bytes.slice());
}
