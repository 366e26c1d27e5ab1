import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Config } from "@evolevel/contract";
import type { Parts } from "../../setup/parts/parts.js";

/** A config in shared memory, so that a task carries only a reference to it. */
export interface SharedConfig {
  /** Equal for runs that differ only in their seed, so a worker keeps its operators between them. */
  readonly id: string;
  readonly bytes: Uint8Array;
  /** The URLs of the plug-ins that it needs. */
  readonly modules: readonly string[];
}

export function shareConfig({ config: { seed: _, ...config }, registry: { modules } }: Parts): SharedConfig {
  const serialized = serialize(config);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
  bytes.set(serialized);
  const id = createHash("sha1").update(serialized).update(modules.join()).digest("hex");
  return { id, bytes, modules };
}

export function readSharedConfig({ bytes }: SharedConfig): Config {
  return deserialize(bytes.slice());
}
