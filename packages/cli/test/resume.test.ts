import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { BIN, contentsOf, evolevel, fixture, start } from "./support.js";

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });

/** Kills a process some milliseconds after it has saved a checkpoint, unless it ends first. */
async function killAfterSaving({ child, finished }, folder, delay) {
  const savedAt = () =>
    ["", "run-01", "run-02"]
      .map((run) => statSync(join(folder, run, "checkpoint.bin"), { throwIfNoEntry: false })?.mtimeMs)
      .join();
  const before = savedAt();
  await until(() => savedAt() !== before || child.exitCode !== null);
  await sleep(delay);
  child.kill("SIGKILL");
  await finished;
}

test.each([
  ["generational", "--generations 90"],
  ["steady-state", "--generations 60"],
  ["fi-2pop", "--generations 90"],
  ['{name="map-elites",x="plains",xMax=900,y="culDeSacCount",yMax=150}', "--generations 90"],
  ["generational", "--generations 90 --islands 3"],
  ["steady-state", "--generations 40 --runs 2"],
])(
  "%s %s, killed at random and while saving, ends with the bytes of an unbroken run",
  async (algorithm, budget) => {
    const cwd = scratchFolder();
    const args = `run maze-direct --set algorithm=${algorithm} --seed 5 --population 80 --levels 1 ${budget}`;
    await call(cwd, `${args} --out whole`);

    const checkpoint = join("broken", budget.includes("--runs") ? "run-01" : "", "checkpoint.bin");
    await evolevel(cwd, `${args} --out broken --checkpoint-every 7 --workers 1`, {
      NODE_OPTIONS: `--require ${JSON.stringify(fixture("cli/test/fixtures/die-while-saving.cjs"))}`,
      DIE_SAVING: checkpoint,
    });
    expect([checkpoint, `${checkpoint}.tmp`].map((file) => existsSync(join(cwd, file)))).toEqual([
      true,
      true,
    ]);

    for (const [index, delay] of fc.sample(fc.noBias(fc.nat(100)), 2).entries()) {
      const resumed = start(cwd, `resume broken --checkpoint-every 3 --workers ${2 - index}`);
      await killAfterSaving(resumed, join(cwd, "broken"), delay);
    }
    expect((await call(cwd, "resume broken --checkpoint-every 3 --workers 2")).code).toBe(0);
    expect(contentsOf(join(cwd, "broken"))).toEqual(contentsOf(join(cwd, "whole")));
  },
);

const SMALL = "run de-classic --seed 2 --size 40x12 --population 30";

test("--generations sets a new total", async () => {
  const cwd = scratchFolder();
  await call(cwd, `${SMALL} --generations 12 --out whole`);
  await call(cwd, `${SMALL} --generations 5 --out part`);
  expect((await call(cwd, "resume part --generations 12 --json")).json().generations).toBe(12);
  expect(contentsOf(join(cwd, "part"))).toEqual(contentsOf(join(cwd, "whole")));
});

test("a level that the user has edited or added is kept, and the others are not", async () => {
  const cwd = scratchFolder();
  await call(cwd, `${SMALL} --generations 2 --levels 2 --out run`);
  const levels = join(cwd, "run", "levels");
  const own = (row) => `m${row.repeat(38)}v\n${"X".repeat(40)}\n`;
  writeFileSync(join(levels, "01.txt"), own("-"));
  writeFileSync(join(levels, "03.txt"), own("o"));
  expect((await call(cwd, "resume run --generations 6")).stderr).toContain("is kept as 01.edited.txt.");
  writeFileSync(join(levels, "01.txt"), own("E"));
  await call(cwd, "resume run");
  expect(Object.entries(contentsOf(levels)).filter(([name]) => name.includes("edited"))).toEqual([
    ["01.edited-2.txt", own("E")],
    ["01.edited.txt", own("-")],
    ["03.edited.txt", own("o")],
  ]);
});

test("a total that the run has passed is refused, and replicates that time stopped stay as they are", async () => {
  const cwd = scratchFolder();
  await call(cwd, `${SMALL} --set mutations=insert --runs 2 --time 0.3s --workers 2 --out run`);
  const before = contentsOf(join(cwd, "run"));
  expect(await call(cwd, "resume run --evaluations 10")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("sets a new total"),
  });
  expect((await call(cwd, "resume run")).code).toBe(0);
  expect(contentsOf(join(cwd, "run"))).toEqual(before);
});

test("a plug-in that was edited since the checkpoint is named", async () => {
  const cwd = scratchFolder();
  const source = readFileSync(fixture("core/test/fixtures/bits.js"), "utf8");
  writeFileSync(join(cwd, "bits.mjs"), source);
  await call(cwd, "run bits --plugin bits.mjs --out run");
  writeFileSync(join(cwd, "bits.mjs"), `${source}// edited\n`);
  expect((await call(cwd, "resume run --generations 13")).stderr).toContain(
    "warning: bits has changed since the checkpoint",
  );
});

test.each(["SIGINT", "SIGTERM"])(
  "%s saves, delivers and says how to go on, and meanwhile the folder is locked",
  async (signal) => {
    const cwd = scratchFolder();
    const { child, output, finished } = start(cwd, [
      ...SMALL.split(" "),
      "--set",
      "mutations=insert",
      "--workers",
      "1",
      "--time",
      "1h",
      "--out",
      "my run",
      "--json",
    ]);
    await until(() => output.stderr.includes("generation 0"));
    const locked = { code: 2, stderr: expect.stringContaining(`my run is in use by process ${child.pid}`) };
    expect(await call(cwd, ["resume", "my run"])).toMatchObject(locked);
    child.kill(signal);
    const { code, json, stderr } = await finished;
    expect([code, json().stoppedBy, json().levels.length]).toEqual([130, "aborted", 10]);
    expect(stderr).toContain("To go on: evolevel resume 'my run'\n");

    const total = String(json().generations + 3);
    await call(cwd, ["resume", "my run", "--generations", total]);
    await call(cwd, `${SMALL} --set mutations=insert --generations ${total} --out whole`);
    expect(contentsOf(join(cwd, "my run"))).toEqual(contentsOf(join(cwd, "whole")));
  },
);

test("a second Ctrl-C exits at once, where the first must wait for a worker", async () => {
  const cwd = scratchFolder();
  const slow = "run maze-longest --set mutations.1.effort=1000 --set hangSeconds=9999 --workers 1 --out run";
  const { child, output, finished } = start(cwd, slow);
  await until(() => output.stderr.includes("generation 0"));
  await sleep(300);
  child.kill("SIGINT");
  await sleep(500);
  expect(child.exitCode).toBe(null);
  child.kill("SIGINT");
  expect((await finished).code).toBe(130);
});

test("a damaged checkpoint is refused by name, and the folder is left as it was", async () => {
  const cwd = scratchFolder();
  await call(cwd, `${SMALL} --generations 3 --out run`);
  truncateSync(join(cwd, "run", "checkpoint.bin"), 5000);
  const before = contentsOf(join(cwd, "run"));
  expect(await call(cwd, "resume run --generations 9")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`error: The checkpoint ${join("run", "checkpoint.bin")} is cut short.\n`),
  });
  expect(contentsOf(join(cwd, "run"))).toEqual(before);
});

test("a disk without room is a clear error that leaves the last checkpoint whole", async () => {
  const cwd = scratchFolder();
  await call(cwd, `${SMALL} --generations 3 --out run`);
  const before = readFileSync(join(cwd, "run", "checkpoint.bin"));
  // A limit on file size makes a write fail partway, as a full disk does.
  const limited = [
    "-c",
    'ulimit -f 16; exec "$@"',
    "sh",
    process.execPath,
    BIN,
    "resume",
    "run",
    "--generations",
    "6",
    "--workers",
    "1",
  ];
  expect(() => execFileSync("sh", limited, { cwd, stdio: "pipe" })).toThrow(
    /error: Cannot write run.checkpoint\.bin: file too large/,
  );
  expect(readFileSync(join(cwd, "run", "checkpoint.bin"))).toEqual(before);
  expect((await call(cwd, "resume run --json")).json().generations).toBe(6);
});

test("a folder that cannot be made is a clear error", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "file"), "");
  expect(await evolevel(cwd, `${SMALL} --out file/run`)).toMatchObject({
    code: 1,
    stderr: "error: Cannot write file/run: not a directory.\n",
  });
});
