import { deserialize, serialize } from "node:v8";
import type { Job } from "../breeding/jobs.js";
import type { Config } from "../config/config.js";
import type { Ledger } from "./ledger.js";

/** A config in shared memory, so that every task can carry it for the price of a reference. */
export interface SharedConfig {
  readonly id: number;
  readonly bytes: Uint8Array;
  /** The URLs of the plug-ins that it needs. */
  readonly modules: readonly string[];
}

/** All that a worker needs, so any worker can take any task, and take it again. */
export interface Task {
  readonly config: SharedConfig;
  readonly job: Job;
  readonly ledger: Ledger;
}

let lastId = 0;

export function shareConfig(config: Config, modules: readonly string[]): SharedConfig {
  const serialized = serialize(config);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
  bytes.set(serialized);
  return { id: ++lastId, bytes, modules };
}

export function readSharedConfig({ bytes }: SharedConfig): Config {
  return deserialize(bytes.slice());
}
