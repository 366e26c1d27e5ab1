import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { run } from "../support.js";

/** A fault may end a thread, so these tests share none. */
const OWN_THREADS = { executor: undefined, workers: 2 };
const ONE_THREAD = { executor: undefined, workers: 1 };

describe.concurrent.for(["generational", "steady-state"])("under %s", (algorithm) => {
  const withFault = (name, settings) => ({
    algorithm,
    hangSeconds: 1,
    mutations: ["flip", { name, ...settings }],
  });

  test("a crashed worker's work is run again, to the same result", async ({ expect, onTestFinished }) => {
    const marker = join(scratchFolder(onTestFinished), "crashed");
    const { config: _a, ...recovered } = await run(withFault("crashes", { marker }), { ...OWN_THREADS });
    const { config: _b, ...calm } = await run(withFault("crashes", { from: 99 }));
    expect(existsSync(`${marker}-1`)).toBe(true);
    expect(recovered).toEqual(calm);
  });

  test.for([
    ["throws", "failed: no luck"],
    ["crashes", "keeps crashing its worker: worker exited with code: 3."],
    ["hangs", "did not return within 1 s; raise hangSeconds if it needs longer."],
  ])(
    "an operator that %s is named with its plug-in, and the run so far is saved",
    async ([name, message], { expect, onTestFinished }) => {
      const file = join(scratchFolder(onTestFinished), "checkpoint");
      await expect(run(withFault(name), { ...OWN_THREADS, checkpoint: { file } })).rejects.toThrow(
        `The mutation "${name}" of the plug-in "faulty" ${message}`,
      );
      expect(existsSync(file)).toBe(true);
    },
  );
});

describe.concurrent("a part that never returns is named", () => {
  test.for([
    [{ selection: "slow-to-prepare" }, 'selection "slow-to-prepare" of the plug-in "faulty-search"'],
    [{ algorithm: "slow-to-plan" }, 'algorithm "slow-to-plan" of the plug-in "faulty-search"'],
    [{ encoding: "endless-referee" }, 'referee of "endless-referee" of the plug-in "endless-referee"'],
    [{ encoding: "endless-format" }, 'format of "endless-format" of the plug-in "endless-format"'],
  ])("%j", async ([config, part], { expect, onTestFinished }) => {
    const file = join(scratchFolder(onTestFinished), "checkpoint");
    await expect(
      run({ ...config, levels: 1, hangSeconds: 1 }, { ...ONE_THREAD, checkpoint: { file } }),
    ).rejects.toThrow(`The ${part} did not return within 1 s`);
    expect(existsSync(file)).toBe(true);
  });

  test("but not a referee that is slow and says that it is alive", async ({ expect }) => {
    const { levels } = await run({ encoding: "slow-referee", levels: 1, hangSeconds: 1 }, ONE_THREAD);
    expect(levels[0].attempt.verdict).toBe("beaten");
  });

  const ENDLESS = { encoding: "endless-referee", levels: 2, hangSeconds: 1e6 };
  const cutShort = (found) =>
    `Delivery ran out of time, with ${found} of 2 levels; a resume goes on with it.`;

  test("unless an abort ends delivery first, which then has no verdicts", async ({ expect }) => {
    const controller = new AbortController();
    const onGeneration = ({ generation }) => generation === 12 && setTimeout(() => controller.abort(), 50);
    const result = await run(ENDLESS, { ...ONE_THREAD, signal: controller.signal, onGeneration });
    expect(result).toMatchObject({ stoppedBy: "aborted", generations: 12 });
    expect(result.warnings).toContain(cutShort(2));
    expect(result.levels.map(({ attempt }) => attempt)).toEqual([undefined, undefined]);
  });

  test("or the time limit does, which then gives no level that had to be beaten", async ({ expect }) => {
    const result = await run({ ...ENDLESS, stop: { seconds: 0.01 }, delivery: { beaten: true } }, ONE_THREAD);
    expect(result).toMatchObject({ stoppedBy: "seconds", levels: [], warnings: [cutShort(0)] });
  });
});

test("the generations before the leading thread dies are reported and saved", async ({ expect }) => {
  const checkpoint = { file: join(scratchFolder(), "checkpoint") };
  const seen = [];
  const options = { ...ONE_THREAD, checkpoint, onGeneration: ({ generation }) => seen.push(generation) };
  await expect(run({ algorithm: "crashes-late" }, options)).rejects.toThrow(
    'The algorithm "crashes-late" of the plug-in "faulty-search" keeps crashing its worker',
  );
  expect(seen).toEqual([0, 1, 2, 3]);
  const config = { algorithm: "crashes-late", stop: { generations: 3 } };
  expect(await run(config, { checkpoint })).toEqual({ ...(await run(config)), history: [] });
});
