import { prepareRun } from "@evolevel/core";
import type { Entry } from "./entry.js";

/** How much of the machine a comparison uses. */
export interface Capacity {
  readonly workers: number;
  /** How many runs are under way together. */
  readonly atOnce: number;
}

/** Refuses an entry that does not fit in memory. */
export function capacityFor(entries: readonly Entry[], given?: number): Capacity {
  const prepared = entries.map(({ registry, config }) =>
    prepareRun(registry, { ...config, runs: config.runs * entries.length }, { workers: given }),
  );
  const workers = Math.min(...prepared.map((one) => one.workers));
  // Runs side by side would get unequal shares of the cores, which matters only against the clock.
  const isTimed = entries[0].config.stop.seconds !== undefined;
  return { workers, atOnce: isTimed ? 1 : Math.min(workers, ...prepared.map((one) => one.runsInMemory)) };
}
