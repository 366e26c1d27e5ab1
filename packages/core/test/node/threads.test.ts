import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { MessagePort } from "node:worker_threads";
import { startRun, threadExecutor } from "@evolevel/core";
import fc from "fast-check";
import { assert, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { projectSpeedup, secondsOfRun } from "../../src/node/bench/projection.js";
import { allocateQueue } from "../../src/node/threads/queue-memory.js";
import { allocateLog, RecordLog } from "../../src/node/threads/record-log.js";
import { readJob, writeJob } from "../../src/node/threads/shared-job.js";
import { registry, run, threads } from "../support.js";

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

test("records come out of a log as they went in, also past its usual size", () => {
  const memory = allocateLog();
  const [reader, writer] = [new RecordLog(memory).clear(), new RecordLog(memory)];
  const small = {
    report: { best: Number.NEGATIVE_INFINITY, worst: -0, mean: 0.1 + 0.2 },
    status: { states: ["é\n"] },
  };
  writer.append(small);
  expect([reader.takeNew(), reader.takeNew(), writer.isFull]).toEqual([[small], [], false]);
  const large = { status: { states: ["x".repeat(5_000_000)] } };
  for (const record of [large, small]) writer.append(record);
  expect([reader.takeNew(), writer.isFull]).toEqual([[large, small], true]);
});

test("a thousand generations with their migrations cost the main thread one message a worker", async () => {
  const config = { preset: "bits", seed: 1, islands: 2, stop: {} };
  const stepped = await startRun(registry, config, { executor: threads(4) });
  const posts = vi.spyOn(MessagePort.prototype, "postMessage");
  await stepped.step(1000);
  const { length } = posts.mock.calls;
  posts.mockRestore();
  expect(length).toBe(4);
});

test("far more threads than cores take part when a plug-in waits, with the same result", async () => {
  const workers = 4 * availableParallelism() + 2;
  const config = { population: 2 * workers, levels: 1, fitness: "drowsy" };
  const executor = threadExecutor(workers);
  onTestFinished(() => executor.close());
  const stepped = await startRun(registry, { preset: "bits", seed: 1, ...config }, { executor });
  // That fitness is the id of the thread that scored the level.
  const seen = new Set();
  while (seen.size < workers) {
    await stepped.step(5);
    for (const { fitness } of stepped.population()) seen.add(fitness);
  }
  const { config: _, ...wide } = await run({ population: 201 }, { executor });
  expect(await run({ population: 201 })).toMatchObject(wide);
});

test("an error in onGeneration ends the run, which is saved where the workers were", async () => {
  const checkpoint = { file: join(scratchFolder(), "checkpoint") };
  const onGeneration = ({ generation }) => generation === 3 && assert.fail("seen enough");
  await expect(run({}, { workers: 2, checkpoint, onGeneration })).rejects.toThrow(/^seen enough$/);
  const { history: _, ...unbroken } = await run({});
  expect(await run({}, { checkpoint })).toMatchObject(unbroken);
});

test("a run whose executor is closed under it fails, and saves nothing that may be half done", async () => {
  const [executor, file] = [threadExecutor(1), join(scratchFolder(), "checkpoint")];
  const onGeneration = ({ generation }) => generation === 1 && executor.close();
  const endless = { stop: { generations: Number.POSITIVE_INFINITY } };
  await expect(run(endless, { executor, checkpoint: { file }, onGeneration })).rejects.toThrow(
    "has been closed",
  );
  expect(existsSync(file)).toBe(false);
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
