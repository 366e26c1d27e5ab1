import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { run } from "../support.js";

describe.each(["generational", "steady-state"])("under %s", (algorithm) => {
  const withFault = (name, settings) => ({
    algorithm,
    hangSeconds: 1,
    mutations: ["flip", { name, ...settings }],
  });

  test("a crashed worker's work is run again, to the same result", async () => {
    const marker = join(scratchFolder(), "crashed");
    const { config: _a, ...recovered } = await run(withFault("crashes", { marker }), { workers: 2 });
    const { config: _b, ...calm } = await run(withFault("crashes", { from: 99 }));
    expect(existsSync(`${marker}-1`)).toBe(true);
    expect(recovered).toEqual(calm);
  });

  test.each([
    ["throws", "failed: no luck"],
    ["crashes", "keeps crashing its worker: worker exited with code: 3."],
    ["hangs", "did not return within 1 s; raise hangSeconds if it needs longer."],
  ])("an operator that %s is named with its plug-in, and the run so far is saved", async (name, message) => {
    const file = join(scratchFolder(), "checkpoint");
    await expect(run(withFault(name), { workers: 2, checkpoint: { file } })).rejects.toThrow(
      `The mutation "${name}" of the plug-in "faulty" ${message}`,
    );
    expect(existsSync(file)).toBe(true);
  });
});
