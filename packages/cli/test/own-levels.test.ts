import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf } from "./support.js";

const cwd = scratchFolder(afterAll);
const SMALL = "--size 60x16 --population 40 --generations 15 --levels 2";
const rowsOf = (file) => readFileSync(join(cwd, file), "utf8").trimEnd().split("\n");

beforeAll(async () => {
  const { levels } = (await call(cwd, `run --seed 1 ${SMALL} --json`)).json();
  copyFileSync(join(cwd, levels[0]), join(cwd, "mine.txt"));
  writeFileSync(join(cwd, "maze.txt"), ".......\n".repeat(7));
  writeFileSync(join(cwd, "colours.txt"), "YGYGYGY\n".repeat(7));
});

test("--keep, --redo and --start go into a config.toml that repeats the run without the files", async () => {
  copyFileSync(join(cwd, "mine.txt"), join(cwd, "brief.txt"));
  const flags = "--keep brief.txt --redo 20..39 --redo 40..49,0..7 --start brief.txt";
  const { levels } = (
    await call(cwd, `run platformer-grid --seed 2 ${SMALL} ${flags} --out a --json`)
  ).json();
  const kept = (file) => rowsOf(file).map((row, y) => row.slice(0, 20) + row.slice(y < 8 ? 50 : 40));
  expect(levels.map(kept)).toEqual([kept("mine.txt"), kept("mine.txt")]);
  expect(rowsOf(levels[0])).not.toEqual(rowsOf(levels[1]));

  rmSync(join(cwd, "brief.txt"));
  await call(cwd, "run a/config.toml --out b");
  expect(contentsOf(join(cwd, "b"))).toEqual(contentsOf(join(cwd, "a")));
});

test("a config names the files by path, and --keep asks for beaten levels over a printed config's default", async () => {
  const config =
    'preset = "grid-classic"\nsize = "60x16"\nstart = ["mine.txt"]\ndelivery = { beaten = false }\n';
  writeFileSync(join(cwd, "own.toml"), config);
  const text = readFileSync(join(cwd, "mine.txt"), "utf8");
  expect((await call(cwd, "show own.toml --keep mine.txt --redo 1..2 --json")).json()).toMatchObject({
    start: [text],
    keep: text,
    delivery: { beaten: true },
  });
});

test.each([
  [
    "--keep mine.txt --redo 1..2",
    "mine.txt: The level to keep is 60x16, but this run makes levels of 200x16; set the size to 60x16.",
  ],
  [
    "maze --size 7x7 --start maze.txt mine.txt",
    "mine.txt: A level to start from is a platformer level, but this run makes maze levels.",
  ],
  [
    "maze --size 7x7 --keep colours.txt --redo 1..2",
    'colours.txt: The level to keep holds the tile yellow, which the encoding "maze-direct" never makes.',
  ],
  ["--size 60x16 --keep mine.txt --redo 50..60", `redo is "50..60", but the level's columns are 0..59.`],
  [
    "--size 60x16 --start mine.txt",
    'The encoding "de" cannot turn a level into a genome, since it has no encode;',
  ],
  ["--levels al", '--levels is "al", but must be a whole number of at least 1, or "all".'],
])("run %s is refused", async (args, message) => {
  const { code, stderr } = await call(cwd, `run ${args} --out refused`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(`error: ${message}`)]);
  expect(existsSync(join(cwd, "refused"))).toBe(false);
});

test("a folder gives all its levels, and the game is that of the level to keep or of the first", async () => {
  await call(cwd, `run --seed 1 ${SMALL} --set game.runSpeed=9 --out slow`);
  const usual = join("runs", "platformer-1", "levels", "01.txt");
  const show = (flags) => call(cwd, `show platformer-grid --size 60x16 --json ${flags}`);
  const first = await show(`--start slow ${usual}`);
  expect([first.json().start.length, first.json().game.runSpeed]).toEqual([3, 9]);
  expect(first.stderr).toContain(`${usual} was made for another game than`);
  expect((await show(`--start slow --keep ${usual} --redo 1..9`)).json().game).toBeUndefined();
  expect((await show("--start slow mine.txt")).stderr).toBe("");
});
