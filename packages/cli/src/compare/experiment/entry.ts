import { join } from "node:path";
import type { Registry, SeededConfig } from "@evolevel/core";
import { numbered } from "../../files/run-folder.js";

/** A preset or a config in a comparison. All entries have the same `seed`, `runs` and budget. */
export interface Entry {
  readonly name: string;
  /** Relative to the comparison's folder. */
  readonly folder: string;
  readonly registry: Registry;
  readonly config: SeededConfig;
}

/** The folder of one of an entry's runs, named as `run --runs` would name it. */
export function runPath(comparison: string, { folder, config }: Entry, run: number): string {
  return join(comparison, folder, `run-${numbered(run, config.runs)}`);
}

export function seedOf({ config }: Entry, run: number): number {
  return (config.seed + run) % 2 ** 53;
}
