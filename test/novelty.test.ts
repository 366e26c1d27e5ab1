import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { contentsOf, start } from "../packages/cli/test/support.js";
import { compiledExample } from "./support/compiled-example.js";
import { scratchFolder } from "./support/scratch-folder.js";

const PLUGIN = ["--plugin", compiledExample("novelty")];
const withPlugin = (args) => [...args.split(" "), ...PLUGIN];

/** The size of each island's archive, from the header of a checkpoint. */
function archiveSizes(folder) {
  const bytes = readFileSync(join(folder, "checkpoint.bin"));
  const { states } = JSON.parse(bytes.toString("utf8", 16, 16 + bytes.readUInt32LE(12)));
  return states.map((state) => JSON.parse(state).archive.length);
}

test("novelty search gets workers and islands, and the same bytes after a kill, with an archive that grows", async () => {
  const cwd = scratchFolder();
  const run = "run novelty --seed 1 --islands 2 --generations 150";
  await call(cwd, withPlugin(`${run} --out whole`));
  const { child, finished } = start(cwd, withPlugin(`${run} --workers 2 --checkpoint-every 7 --out broken`));
  await vi.waitUntil(() => existsSync(join(cwd, "broken", "checkpoint.bin")), {
    timeout: 60_000,
    interval: 5,
  });
  child.kill("SIGKILL");
  await finished;
  expect(archiveSizes(join(cwd, "broken"))[0]).toBeLessThan(300);

  expect((await call(cwd, "resume broken --workers 2")).code).toBe(0);
  expect(archiveSizes(join(cwd, "broken"))).toEqual([300, 300]);
  expect(contentsOf(join(cwd, "broken"))).toEqual(contentsOf(join(cwd, "whole")));
});

test("it gets bench, which names it", async () => {
  const args = "bench novelty --workers 1 --population 100 --repeats 1 --generations 5 --json";
  const { timeShares } = (await call(".", withPlugin(args))).json();
  expect(timeShares['algorithm "novelty"']).toBeGreaterThan(0);
});
