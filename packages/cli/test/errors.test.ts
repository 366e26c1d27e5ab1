import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel } from "./support.js";

test.each([
  ["run de-clasic", 'There is no preset "de-clasic"; did you mean "de-classic"?'],
  ["show de-clasic", 'There is no preset "de-clasic"; did you mean "de-classic"?'],
  ["run --set populaton=9", 'There is no config key "populaton"; did you mean "population"?'],
  [
    "run --set fitness.weights.linarity=1",
    'There is no platformer metric "linarity"; did you mean "linearity"?',
  ],
  ["run --population lots", '--population is "lots", but must be a whole number of at least 2.'],
  ["run --seed 1.5", '--seed is "1.5", but must be a whole number of at least 0.'],
  ["run --workers 0", '--workers is "0", but must be a whole number of at least 1.'],
  ["run --time soon", '--time is "soon", but must be a time such as 30s, 5m or 2h.'],
  [
    "run de-classic --size 10001x16",
    'size is 10001x16, but the encoding "de" makes levels from 16x10 to 10000x256.',
  ],
  ["run --populaton 9", "unknown option '--populaton' (Did you mean --population?)"],
  ["run missing.toml", "missing.toml: It cannot be read: no such file or directory."],
])("%s exits with 2 and leaves nothing behind", async (args, message) => {
  const cwd = scratchFolder();
  expect(await call(cwd, args)).toMatchObject({ code: 2, stdout: "", stderr: `error: ${message}\n` });
  expect(readdirSync(cwd)).toEqual([]);
});

test("a fault in a config names the file, and one in a flag does not", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "bad.toml"), 'preset = "de-classic"\n[selection]\nsize = 0\n');
  writeFileSync(join(cwd, "good.toml"), 'preset = "de-classic"\n');
  const message = "selection.size is 0, but must be a whole number from 1 to 10000.\n";
  expect((await call(cwd, "run bad.toml")).stderr).toBe(`error: bad.toml: Line 3: ${message}`);
  expect((await call(cwd, "run good.toml --set selection.size=0")).stderr).toBe(`error: ${message}`);
});

test("only --debug shows a stack trace", async () => {
  expect((await call(".", "run nothing --debug")).stderr).toMatch(/\n +at /);
});

test("control characters in a name do not reach the terminal", async () => {
  expect((await evolevel(".", ["measure", "\u001b[2J"])).stderr).toMatch(/^error: \\x1b\[2J: /);
});
