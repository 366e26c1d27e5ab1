// Windows is not here, so its refusals are mocked.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { forShell } from "../src/terminal/format.js";
import { call } from "./in-process.js";
import { contentsOf } from "./support.js";

const RUN = "run maze --seed 1 --size 9x9 --population 20 --levels 1 --checkpoint-every 2";

function unmock() {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
}
afterEach(unmock);

/** Makes a function of the file system fail whenever `isRefused` says so of its arguments. */
function refuse(owner, name, code, isRefused) {
  const real = owner[name];
  vi.spyOn(owner, name).mockImplementation((...args) => {
    if (isRefused(...args)) throw Object.assign(new Error(code), { code });
    return real(...args);
  });
  syncBuiltinESMExports();
}

const isStats = (path) => String(path).endsWith("stats.csv");

async function expectUnbroken(cwd, generations) {
  unmock();
  await call(cwd, `${RUN} --generations ${generations} --out whole`);
  expect(contentsOf(join(cwd, "run"))).toEqual(contentsOf(join(cwd, "whole")));
}

test("a run goes on while a spreadsheet has stats.csv, and a resume puts the rows back", async () => {
  const cwd = scratchFolder();
  let writes = 0;
  refuse(fs, "appendFileSync", "EBUSY", (path) => isStats(path) && ++writes > 1);
  refuse(fs, "renameSync", "EPERM", (_from, to) => isStats(to));
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  expect(await call(cwd, `${RUN} --generations 5 --out run`)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("so the whole table is in run/stats.new.csv."),
  });
  unmock();
  expect((await call(cwd, "resume run --generations 8")).stderr).toContain("Going on from generation 5.");
  await expectUnbroken(cwd, 8);
});

test("a resume begins while a spreadsheet has stats.csv, which is whole if it is closed in time", async () => {
  const cwd = scratchFolder();
  await call(cwd, `${RUN} --generations 3 --out run`);
  refuse(fs, "truncateSync", "EBUSY", isStats);
  expect((await call(cwd, "resume run --generations 6")).stderr).toContain("is open in another program");
  await expectUnbroken(cwd, 6);
});

test("every file is renamed once a virus scanner lets go of it", async () => {
  const cwd = scratchFolder();
  const scanned = new Set();
  const isNew = (_from, to) => !scanned.has(to) && scanned.add(to);
  refuse(fs, "renameSync", "EPERM", isNew);
  refuse(fs.promises, "rename", "EBUSY", isNew);
  expect((await call(cwd, `${RUN} --generations 3 --out run`)).code).toBe(0);
  expect([...scanned]).toEqual(expect.arrayContaining(["run/checkpoint.bin", "run/report.html"]));
  await expectUnbroken(cwd, 3);
});

test("a file that stays open is named, with what to do", async () => {
  refuse(fs, "renameSync", "EBUSY", (_from, to) => to.endsWith("report.html"));
  vi.spyOn(Atomics, "wait").mockReturnValue("timed-out");
  expect(await call(scratchFolder(), `${RUN} --generations 1 --out run`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /Cannot write run.report.html: .*; close it in any program that has it open/,
    ),
  });
});

test.each([
  ["runs\\maze-1", "runs/maze-1"],
  ["C:\\Ann's runs\\", `"C:/Ann's runs/"`],
  ["@ann/hills", '"@ann/hills"'],
  ["$Ann's", "'$Ann''s'"],
])("%s is printed as %s", (path, printed) => {
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  expect(forShell(path)).toBe(printed);
});
