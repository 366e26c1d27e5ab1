import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel, fixture } from "./support.js";

const AS_SAVED = fixture("platformer/test/fixtures/as-saved");

test("a level measures the same however it was saved", async () => {
  const files = readdirSync(AS_SAVED).filter((name) => name.startsWith("same-"));
  const { code, json, stderr } = await evolevel(AS_SAVED, ["measure", "--json", "same-clean.txt", ...files]);
  const [clean, ...others] = json();
  expect(code).toBe(0);
  expect(clean.metrics).toMatchObject({ length: 37, solvability: 1 });
  expect(others).toEqual(files.map((file) => ({ ...clean, file })));
  expect(stderr).toBe(
    "warning: same-log-below.txt: Skipped 2 lines, from line 18: the level is on lines 1 to 16.\n" +
      "warning: same-title.txt: Skipped line 1: the level is on lines 2 to 17.\n",
  );
});

test.each([
  ["refuse-empty.txt", "It is empty, but should hold a level."],
  ["refuse-short-row.txt", "Line 7, column 34: the row is 33 tiles wide, but the others are 37."],
  [
    "refuse-unknown-tile.txt",
    `Line 10, column 21 holds "Z", which is none of the tiles - X B ? M o T | E m v f; say what it means with --legend 'Z=NAME'.`,
  ],
  ["missing.txt", "It cannot be read: no such file or directory."],
])("%s is refused, and hides no other result", async (file, message) => {
  const { code, stdout, stderr } = await call(AS_SAVED, ["measure", file, "same-clean.txt"]);
  expect([code, stderr]).toEqual([2, `error: ${file}: ${message}\n`]);
  expect(stdout).toMatch(/^same-clean\.txt\n {2}solvability +1\n/);
});

test("a file over 16 MiB is refused", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "huge.txt"), "-".repeat(2 ** 24 + 1));
  expect(await call(cwd, "measure huge.txt")).toMatchObject({
    code: 2,
    stderr: "error: huge.txt: It is over the limit of 16 MiB.\n",
  });
});

test("mazes and platformer levels are told apart", async () => {
  const mazes = ["01", "02"].map((name) => fixture(`maze/test/fixtures/mazes/${name}.txt`));
  const { json } = await call(AS_SAVED, ["measure", "--json", ...mazes, "same-clean.txt"]);
  expect(json().map(({ domain }) => domain)).toEqual(["maze", "maze", "platformer"]);
  expect(json()[0].metrics.exitPath).toBe(46);
});
