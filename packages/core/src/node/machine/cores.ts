import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { posix } from "node:path";

/** The text of a file, or nothing if it cannot be read. */
type Read = (path: string) => string | undefined;

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** Lists a control group and its ancestors. A container may see only the last few, mounted at the root. */
function withAncestors(group: string): string[] {
  const parent = posix.dirname(group);
  return parent === group ? [group] : [group, ...withAncestors(parent)];
}

/** Returns how many cores Linux's control groups (version 1 or 2) allow. Node 20 ignores this quota. */
export function cpuQuota(read: Read = readIfThere): number {
  const quotas = (read("/proc/self/cgroup") ?? "").split("\n").flatMap((line) => {
    const [, controllers, own] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (controllers !== "" && !controllers?.split(",").includes("cpu")) return [];
    return withAncestors(own).map((group) => {
      const [time, period] = controllers
        ? ["quota", "period"].map((name) =>
            read(posix.join("/sys/fs/cgroup/cpu", group, `cpu.cfs_${name}_us`)),
          )
        : (read(posix.join("/sys/fs/cgroup", group, "cpu.max"))?.split(" ") ?? []);
      return Number(time) / Number(period);
    });
  });
  // No limit is written as "max" or as -1.
  return Math.min(...quotas.filter((quota) => quota > 0));
}

export function availableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota()));
}
