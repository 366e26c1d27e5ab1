import { prepareRun } from "@evolevel/core";
import type { Entry } from "./entry.js";

/** How much of the machine a comparison uses. */
export interface Capacity {
  readonly workers: number;
  /** How many runs go at the same time. */
  readonly atOnce: number;
}

/** Throws if an entry does not fit in memory. */
export function capacityFor(entries: readonly Entry[], given?: number): Capacity {
  const prepared = entries.map(({ registry, config }) =>
    prepareRun(registry, { ...config, runs: config.runs * entries.length }, { workers: given }),
  );
  const workers = Math.min(...prepared.map((one) => one.workers));
  // Concurrent runs get unequal shares of the cores, which would be unfair under a time budget.
  const isTimed = entries[0].config.stop.seconds !== undefined;
  return { workers, atOnce: isTimed ? 1 : Math.min(workers, ...prepared.map((one) => one.runsInMemory)) };
}
