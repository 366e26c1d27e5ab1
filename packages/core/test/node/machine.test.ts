import { resolveConfig } from "@evolevel/core";
import { expect, test } from "vitest";
import { cpuQuota } from "../../src/node/machine/cores.js";
import { MemoryBudget } from "../../src/node/machine/memory.js";
import { defaultWorkers } from "../../src/node/machine/worker-count.js";
import { createParts } from "../../src/setup/parts/create-parts.js";
import { registry } from "../support.js";

const GROUPS = "/proc/self/cgroup";
const NONE = Number.POSITIVE_INFINITY;

test.each([
  ["no control groups", {}, NONE],
  ["version 2, in a container", { [GROUPS]: "0::/\n", "/sys/fs/cgroup/cpu.max": "150000 100000\n" }, 1.5],
  ["version 2, with no limit", { [GROUPS]: "0::/\n", "/sys/fs/cgroup/cpu.max": "max 100000\n" }, NONE],
  [
    "version 2, with a tighter parent",
    {
      [GROUPS]: "0::/a/b\n",
      "/sys/fs/cgroup/a/b/cpu.max": "800000 100000",
      "/sys/fs/cgroup/a/cpu.max": "300000 100000",
    },
    3,
  ],
  [
    "version 1, mounted at the container's own group",
    {
      [GROUPS]: "5:cpuset:/\n4:cpu,cpuacct:/docker/abc\n",
      "/sys/fs/cgroup/cpu/cpu.cfs_quota_us": "200000\n",
      "/sys/fs/cgroup/cpu/cpu.cfs_period_us": "50000\n",
    },
    4,
  ],
  [
    "version 1, with no limit",
    {
      [GROUPS]: "4:cpu:/\n",
      "/sys/fs/cgroup/cpu/cpu.cfs_quota_us": "-1",
      "/sys/fs/cgroup/cpu/cpu.cfs_period_us": "100000",
    },
    NONE,
  ],
])("the CPU quota under %s", (_name, files, cores) => {
  expect(cpuQuota((path) => files[path])).toBe(cores);
});

const partsOf = (config) =>
  createParts(registry, resolveConfig(registry, { preset: "bits", population: 480, ...config }));

test.each([
  ["the cores", {}, 64, 64],
  ["the memory", {}, 2, 62],
  ["the matings", { population: 10 }, 64, 5],
  ["the islands of steady state", { algorithm: "steady-state", islands: 3 }, 64, 3],
  ["its replicates too", { algorithm: "steady-state", islands: 3, runs: 4 }, 64, 12],
  ["the size of a level", { size: "1000x1000", population: 200 }, 2, 16],
])("on 64 cores, the default workers are limited by %s", (_name, config, gibibytes, workers) => {
  const parts = partsOf(config);
  expect(defaultWorkers(parts, new MemoryBudget(parts, undefined, gibibytes * 2 ** 30), false, 64)).toBe(
    workers,
  );
});

test("too many workers for the memory are refused with how many would fit", () => {
  const memory = new MemoryBudget(partsOf({}), undefined, 2 ** 31);
  memory.check(62);
  expect(() => memory.check(64)).toThrow(
    "A population of 480 on 64 workers needs 2.2 GB of memory, but 2.1 GB is available; --workers 62 would fit.",
  );
});
