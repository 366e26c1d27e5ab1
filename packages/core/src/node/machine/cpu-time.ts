import { readFileSync } from "node:fs";

/**
 * Returns the CPU time of the calling thread, in seconds. Node 20 can read it only on Linux. Elsewhere this is the time
 * that the event loop was busy, which includes any wait for a core.
 */
export function threadSeconds(): number {
  try {
    return Number(readFileSync("/proc/thread-self/schedstat", "utf8").split(" ")[0]) / 1e9;
  } catch {
    return performance.eventLoopUtilization().active / 1000;
  }
}

/** The CPU time of all threads together, in seconds. */
export function processSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
