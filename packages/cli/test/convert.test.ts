import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { referencePath } from "../../../test/support/reference-data.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel, fixture } from "./support.js";

const CLEAN = fixture("platformer/test/fixtures/as-saved/same-clean.txt");

test("a level goes through mario-ai and tiled, and comes back with the Unity player's line ends", async () => {
  const cwd = scratchFolder();
  const steps = [
    [CLEAN, "--to", "mario-ai", "--out", "a.txt"],
    ["a.txt", "--out", "maps/b.tmj"],
    ["maps/b.tmj", "--to", "course", "--out", "c.txt"],
  ];
  for (const args of steps)
    expect(await call(cwd, ["convert", ...args])).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(join(cwd, "c.txt"), "utf8")).toBe(readFileSync(CLEAN, "utf8").replaceAll("\n", "\r\n"));
  expect(readdirSync(join(cwd, "maps"))).toEqual(["b.tmj", "evolevel-platformer.png"]);
  expect((await call(cwd, "verify a.txt maps/b.tmj")).code).toBe(0);
  expect((await call(cwd, "show platformer --like maps/b.tmj --json")).json().like).toEqual([
    readFileSync(CLEAN, "utf8"),
  ]);
});

test("a conversion that loses something says what", async () => {
  const { stdout, stderr } = await evolevel(".", ["convert", CLEAN, "--to", "vglc"]);
  expect(stdout.trimEnd().split("\n")).toHaveLength(14);
  expect(stderr).toContain("Lost the start and the flag");
});

test("a text that fits two formats is read as course with a warning, unless --from says otherwise", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "a.txt"), "--?--\nXXXXX\n");
  const guessed = await call(cwd, "convert a.txt --to course");
  expect([guessed.stdout, guessed.stderr]).toEqual([
    expect.stringContaining("?"),
    expect.stringContaining("fits vglc as well"),
  ]);
  expect(await call(cwd, "convert a.txt --from vglc --to course")).toMatchObject({
    stdout: expect.stringContaining("M"),
    stderr: "warning: a.txt: The level has no start.\nwarning: a.txt: The level has no flag.\n",
  });
});

test.each([
  [
    "--to mario --out b.txt",
    'has no format "mario"; choose from course, evolevel, vglc, mario-ai, tiled, tmx.',
  ],
  ["--to course --from vlgc", 'There is no format "vlgc"; '],
  ["--to png", "--out is missing, but png needs a file to write."],
  ["--to vglc --out ./a.txt", "would overwrite the level itself"],
])("convert a.txt %s is refused", async (args, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "a.txt"), "m---v\nXXXXX\n");
  expect(await call(cwd, `convert a.txt ${args}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd)).toEqual(["a.txt"]);
});

test.for([
  ["vglc", 8],
  ["mario-ai", 5],
])("every %s reference level is detected, measured and drawn", async ([format, count], context) => {
  const folder = referencePath(context, "levels", format);
  const files = readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => join(folder, name));
  const measured = (await call(".", ["measure", "--json", ...files])).json();
  expect(measured.map((entry) => entry.format)).toEqual(files.map(() => format));
  expect(files).toHaveLength(count);
  const cwd = scratchFolder();
  for (const { file, metrics } of measured) {
    await call(cwd, ["convert", file, "--out", "level.png"]);
    expect(readFileSync(join(cwd, "level.png")).readUInt32BE(16)).toBe(16 * metrics.length);
  }
});

test("a name that suggests another format than --to is warned of", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "a.txt"), "m------v\nXXXXXXXX\n");
  expect((await call(cwd, "convert a.txt --to tiled --out a.png")).stderr).toContain("a.png suggests png");
  expect((await call(cwd, "convert a.txt --to tiled --out a.json")).stderr).not.toContain("suggests");
});
