import { replicate } from "@evolevel/core";
import { expect, test } from "vitest";
import { summarise } from "../../src/common/summary.js";
import { registry, run } from "../support.js";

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
