import { readdirSync } from "node:fs";
import { join } from "node:path";
import { replicate } from "@evolevel/core";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { summarise } from "../../src/common/summary.js";
import { registry, run, threads } from "../support.js";

test.each(["generational", "steady-state"])(
  "%s replicates are the single runs of the next seeds",
  async (algorithm) => {
    const { results, summary } = await replicate(
      registry,
      { preset: "bits", algorithm, seed: 5, runs: 3 },
      { workers: 2 },
    );
    for (const [index, { seconds: _, ...result }] of results.entries()) {
      expect(await run({ algorithm, seed: 5 + index })).toMatchObject(result);
    }
    expect(summary.median).toBe(results.map(({ bestFitness }) => bestFitness).sort()[1]);
  },
);

test("when one run fails, the others are stopped and saved before it rejects", async () => {
  const folder = scratchFolder();
  const watch = (run) => ({
    checkpoint: { file: join(folder, String(run)) },
    onGeneration({ generation }) {
      seen[run] = generation;
      if (run === 0 && seen[1] > 0) throw new Error("enough");
    },
  });
  const seen = [];
  const config = { preset: "bits", runs: 3, stop: { generations: Number.POSITIVE_INFINITY } };
  await expect(replicate(registry, config, { executor: threads(2), watch })).rejects.toThrow("enough");
  expect([seen.length, readdirSync(folder).sort()]).toEqual([2, ["0", "1"]]);
});

test("quartiles are interpolated", () => {
  expect(summarise([7, 1, 3, 5])).toEqual({
    worst: 1,
    lowerQuartile: 2.5,
    median: 4,
    upperQuartile: 5.5,
    best: 7,
  });
});

test("evolve does not drop replicates in silence", async () => {
  await expect(run({ runs: 2 })).rejects.toThrow("call replicate");
});
