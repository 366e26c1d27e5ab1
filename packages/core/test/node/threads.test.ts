import { MessagePort } from "node:worker_threads";
import { startRun } from "@evolevel/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { projectSpeedup, secondsOfRun } from "../../src/node/bench/projection.js";
import { readJob, writeJob } from "../../src/node/threads/shared-job.js";
import { allocateQueue } from "../../src/node/threads/work-queue.js";
import { registry, threads } from "../support.js";

test("any job comes out of shared memory as it went in, whatever was there before", () => {
  const doubles = fc.float64Array({ noNaN: true, maxLength: 5 });
  const numbers = Object.fromEntries(
    ["island", "items", "firstStream", "firstSlot", "slots"].map((key) => [key, fc.nat()]),
  );
  const batch = fc.record({
    ...numbers,
    members: fc.int32Array({ maxLength: 5 }),
    merit: doubles,
    table: doubles,
  });
  const jobs = fc.record({
    seed: fc.maxSafeNat(),
    generation: fc.nat(),
    isSwapped: fc.boolean(),
    batches: fc.array(batch),
  });
  const { job: memory } = allocateQueue();
  fc.assert(
    fc.property(jobs, (job) => {
      writeJob(memory, job);
      expect(readJob(memory)).toEqual(job);
    }),
  );
});

test("the main thread sends far fewer messages than there are generations", async () => {
  const run = await startRun(registry, { preset: "bits", seed: 1 }, { executor: threads(4) });
  await run.step(200);
  const posts = vi.spyOn(MessagePort.prototype, "postMessage");
  await run.step(1000);
  const { length } = posts.mock.calls;
  posts.mockRestore();
  expect([length >= 4, length < 1000]).toEqual([true, true]);
});

test("a projection is Amdahl's law, less what the workers cost", () => {
  const free = {
    runSeconds: 10,
    serialFraction: 0.1,
    workerCost: { mainSeconds: 0, ownSeconds: 0 },
    width: 100,
  };
  expect(projectSpeedup(free, 9)).toBeCloseTo(5);
  expect(projectSpeedup({ ...free, width: 9 }, 64)).toBeCloseTo(5);
  expect(projectSpeedup({ ...free, workerCost: { mainSeconds: 0.1, ownSeconds: 1 } }, 9)).toBeCloseTo(
    11.1 / 3.9,
  );
});

test.each([
  [{ generations: 99 }, 20],
  [{ generations: 99, evaluations: 1000 }, 4],
  [{ generations: Number.POSITIVE_INFINITY, seconds: 7 }, 7],
  [{ fitness: 1 }, 60],
])("a run that stops at %j is projected as %d s on one worker", (stop, seconds) => {
  expect(secondsOfRun(stop, { generations: 10, evaluations: 500, seconds: 2 })).toBe(seconds);
});
