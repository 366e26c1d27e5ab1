import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, evolevel, fixture } from "./support.js";

const SMALL = "--seed 7 --population 41 --generations 4 --size 60x16";

test("a run writes its folder, with JSON on standard output and plain lines on standard error", async () => {
  const cwd = scratchFolder();
  const { code, json, stderr } = await evolevel(cwd, `run de-classic ${SMALL} --workers 2 --json`);
  expect(code).toBe(0);
  expect(json()).toMatchObject({ generations: 4, seed: 7, seconds: expect.any(Number) });
  expect(json().levels).toHaveLength(10);
  expect(json().levels[0]).toBe(join("runs", "de-classic-7", "levels", "01.txt"));
  expect(readFileSync(join(cwd, json().levels[9]), "utf8")).toMatch(/^([^\r\n]{60}\n){16}$/);

  const rows = contentsOf(join(cwd, json().folder))["stats.csv"].trimEnd().split("\n");
  expect(rows).toHaveLength(6);
  expect(rows[5].split(",").slice(0, 3).map(Number)).toEqual([4, json().evaluations, json().bestFitness]);
  expect(stderr).toMatch(
    /^de-classic: seed 7.*\n(generation \d\/4 +best .* mean .* levels\/s .* left\n)+(warning: .*\n)*$/,
  );

  await call(cwd, `run de-classic ${SMALL} --out inline`);
  expect(contentsOf(join(cwd, json().folder))).toEqual(contentsOf(join(cwd, "inline")));
});

test("config.toml repeats a run that time stopped, from another folder and with its plug-in", async () => {
  const cwd = scratchFolder();
  copyFileSync(fixture("core/test/fixtures/bits.js"), join(cwd, "bits.mjs"));
  const timed = await call(cwd, "run bits --plugin ./bits.mjs --time 0.4s --workers 2 --out a --json");
  expect(timed.json().stoppedBy).toBe("seconds");
  await call(join(cwd, "a", "levels"), "run ../config.toml --out ../../b");
  expect(contentsOf(join(cwd, "b"))).toEqual(contentsOf(join(cwd, "a")));
});

test("what show prints runs as the preset does, and so does a JSON config", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "mine.toml"), (await evolevel(cwd, "show grid-classic")).stdout);
  writeFileSync(join(cwd, "mine.json"), '\uFEFF{ "preset": "grid-classic" }');
  const sources = ["grid-classic", "mine.toml", "mine.json"];
  for (const [i, source] of sources.entries()) await call(cwd, `run ${source} ${SMALL} --out ${i}`);
  expect(contentsOf(join(cwd, "1"))).toEqual(contentsOf(join(cwd, "0")));
  expect(contentsOf(join(cwd, "2"))).toEqual(contentsOf(join(cwd, "0")));
});

test("a budget on the command line replaces the preset's", async () => {
  const { json } = await call(
    scratchFolder(),
    "run grid-classic --seed 1 --population 20 --evaluations 2000 --json",
  );
  expect(json().stoppedBy).toBe("evaluations");
  expect(json().generations).toBeGreaterThan(50);
});

test("a run never overwrites another", async () => {
  const cwd = scratchFolder();
  const { folder } = (await call(cwd, `run de-classic ${SMALL} --json`)).json();
  const before = contentsOf(join(cwd, folder));
  expect((await call(cwd, `run de-classic ${SMALL} --json`)).json().folder).toBe(`${folder}-2`);
  expect(await call(cwd, `run de-classic --out ${folder}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is in use already"),
  });
  expect(contentsOf(join(cwd, folder))).toEqual(before);
});

test("--runs makes a run folder for each replicate, and a summary", async () => {
  const cwd = scratchFolder();
  const args = "run maze-direct --seed 4 --generations 30 --runs 3";
  const { json } = await call(cwd, `${args} --workers 2 --out a --json`);
  const { runs, summary, bestFitness, evaluations } = json();
  expect(runs.map(({ seed, folder }) => [seed, folder])).toEqual(
    [4, 5, 6].map((seed) => [seed, join("a", `run-0${seed - 3}`)]),
  );
  expect([summary.best, evaluations]).toEqual([
    bestFitness,
    runs.reduce((sum, run) => sum + run.evaluations, 0),
  ]);

  const { stdout } = await call(cwd, "run a/config.toml --workers 1 --out b");
  expect(stdout).toMatch(/lower quartile +median +upper quartile +best/);
  expect(contentsOf(join(cwd, "b"))).toEqual(contentsOf(join(cwd, "a")));
  expect(contentsOf(join(cwd, "a"))["summary.csv"].split("\n")).toHaveLength(5);
});
