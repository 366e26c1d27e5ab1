import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel, fixture } from "./support.js";

const CONFIGS = fixture("cli/test/fixtures/configs");
const LEVEL = "--------\nm------v\nXXXXXXXX\n";

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

test("JSON with a comment is read", async () => {
  expect((await call(CONFIGS, "show json-comment.json --json")).json().population).toBe(40);
});

test.each([
  ["json-no-line.json", "Line 3, column 19 is not valid JSON: no comma may come before the closing }."],
  ["misplaced-key.toml", 'Line 2: There is no config key "generations"; did you mean "stop.generations"?'],
])("%s is refused with its line and the cause", async (file, message) => {
  expect(await call(CONFIGS, `show ${file}`)).toMatchObject({
    code: 2,
    stderr: `error: ${file}: ${message}\n`,
  });
});

test.each([
  ["show platformer --set difficulty=0.9", 'did you mean "fitness.difficulty"?'],
  ["show platformer --set jumpHeight=3", 'did you mean "game.jumpHeight"?'],
  ["show platformer --set kind=cave", 'did you mean "encoding.kind"?'],
  ["show platformer --set encoding.difficulty=1", 'did you mean "fitness.difficulty"?'],
  ["show platformer --set generation=3", 'did you mean "stop.generations"?'],
  ["show platformer --set fitness.linearity=1", 'did you mean "fitness.weights.linearity"?'],
  ["show platformer --set stop.seed=1", '"seed" belongs at the top, before any table.'],
  ["show maze --set jumpHeight=3", 'of the domain "platformer", which this config does not use.'],
  ["measure a.txt --set jumpHeight=3", 'did you mean "game.jumpHeight"?'],
])("%s says where the key belongs", async (args, advice) => {
  const result = await call(folderWith({ "a.txt": LEVEL }), args);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(advice) });
});

test.each([
  ['\npreset = "mase"', 2, "There is no preset"],
  ["\n[preset]", 2, "preset is {}"],
  ['preset = "maze"\nsize = "1x1"', 2, "size is 1x1"],
  ['preset = "maze"\nplugins = [{}]', 2, "plugins must be"],
  ['preset = "maze"\ncampaign = 3', 2, "campaign is 3"],
  ['preset = "maze"\n[selection]\nname = "rulette"', 3, "There is no selection"],
  ['preset = "maze"\n[fitness.weights]\nexitPat = 1', 3, "There is no maze metric"],
  ['preset = "de-classic"\n[algorithm]\nname = "generational"\nelites = 999', 4, "In the settings of"],
  ['preset = "de-classic"\n[mutations]\nname = "insert"\nchance = 2', 4, "mutations.0.chance is 2"],
  [
    '{"preset": "de-classic",\n"mutations": ["insert",\n{"name": "insert",\n"chance": 2}]}',
    4,
    "mutations.1.chance",
  ],
  ['{"preset": "maze",\r\n"stop": {\r\n"secnds": 2}}', 3, "There is no config key"],
])("%j has its fault on line %i", async (text, line, start) => {
  const result = await call(folderWith({ "a.cfg": text }), "show a.cfg");
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(`a.cfg: Line ${line}: ${start}`) });
});

test.each([
  ["show a.json", { "a.json": "[".repeat(2 ** 20) }],
  ["convert a.txt --out b.tmx --tileset a.json", { "a.json": '{"a":'.repeat(200_000) }],
  ["verify --replay a.txt", { "a.solution.json": "[".repeat(2 ** 24) }],
])("%s refuses deep nesting by its limit", async (args, files) => {
  const result = await call(folderWith({ "a.txt": LEVEL, ...files }), args);
  expect(result).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("the limit of 100 tables and lists"),
  });
});

test("the deepest config that fits in a file is refused in a small heap", async () => {
  const cwd = folderWith({ "a.toml": `${"a.".repeat(500_000)}a = 1` });
  const result = await evolevel(cwd, "show a.toml", { NODE_OPTIONS: "--max-old-space-size=100" });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("Line 1 is nested deeper") });
});
