import { check } from "@evolevel/contract/helpers";
import { numberSchema } from "../../setup/config/parameter-schema.js";
import type { Parts } from "../../setup/parts/parts.js";
import { isSequential } from "../../setup/parts/strategy.js";
import { availableCores } from "./cores.js";
import { availableBytes, type MemoryBudget, THREAD_BYTES } from "./memory.js";

const MOST_WORKERS = 1024;

/** Checks a number of workers. By default, as many as the cores allow and half of the memory holds. */
export function resolveWorkers(workers?: number): number {
  if (workers !== undefined)
    return check(numberSchema({ min: 1, max: MOST_WORKERS, integer: true }), workers, ["workers"]);
  return Math.max(
    1,
    Math.min(MOST_WORKERS, availableCores(), Math.floor(availableBytes() / 2 / THREAD_BYTES)),
  );
}

/** How many threads a run can keep busy: one per mating, or one per island with a sequential strategy. */
export function usefulThreads({ config, strategy }: Parts): number {
  return isSequential(strategy) ? config.islands : Math.ceil(config.population / config.crossover.children);
}

/** Returns as many workers as the cores, the memory and the work allow. With a cluster, only delivery is local work. */
export function defaultWorkers(
  parts: Parts,
  memory: MemoryBudget,
  isRemote: boolean,
  cores: number = availableCores(),
): number {
  const { runs, levels } = parts.config;
  const work = runs * (isRemote ? levels : usefulThreads(parts));
  return Math.max(1, Math.min(MOST_WORKERS, cores, memory.mostWorkers, work));
}
