import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { fixture } from "./support.js";

/** What the page for some arguments holds. */
async function opening(cwd, args) {
  expect((await call(cwd, ["studio", ...args, "--out", "studio.html", "--json"])).json()).toEqual({
    page: "studio.html",
  });
  const { project, plugins } = JSON.parse(
    /id="data">(.*?)</s.exec(readFileSync(join(cwd, "studio.html"), "utf8"))[1],
  );
  const { tiles, locks, ...rest } = JSON.parse(project);
  const textOf = (bytes, symbols) =>
    Array.from(Buffer.from(bytes, "base64"), (byte) => symbols[byte]).join("");
  return { ...rest, text: project, plugins, tiles: textOf(tiles, "_*"), locks: textOf(locks, "01") };
}

test("a run opens with its plug-ins, its best level and its locks, and so does a project saved from it", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "own.txt"), "_*_*\n*_*_\n");
  const run = "run bits --size 4x2 --keep own.txt --redo 2..3 --set delivery.beaten=false --out a --plugin";
  await call(cwd, [...run.split(" "), fixture("core/test/fixtures/bits.js")]);
  const opened = await opening(cwd, ["a"]);
  expect(opened).toMatchObject({ name: "a", tiles: "_****_**", locks: "11001100" });
  expect(opened.plugins).toContain("lamps that are lit or dark");
  writeFileSync(join(cwd, "saved.evolevel.json"), opened.text);
  expect(await opening(cwd, ["saved.evolevel.json"])).toEqual(opened);
});

test("a level opens under a preset of its own domain, at its own size", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "rooms.txt"), `S......\n${"#####..\n".repeat(6)}E......\n`);
  const { name, config, locks } = await opening(cwd, ["rooms.txt", "--seed", "7"]);
  expect({ name, ...config }).toMatchObject({
    name: "rooms",
    size: "7x8",
    seed: 7,
    encoding: { name: "maze-direct" },
  });
  expect(locks).not.toContain("1");
});

test("a meter is warned of, and stays in the config", async () => {
  const cwd = scratchFolder();
  const args = ["--meter", "judge", "--set", "fitness.weights.shiny=1"];
  expect((await opening(cwd, args)).config).toMatchObject({
    meter: "judge",
    fitness: { weights: { shiny: 1 } },
  });
  expect((await call(cwd, ["studio", ...args, "--out", "a.html"])).stderr).toContain(
    'cannot run the meter "judge"',
  );
});

test.each([
  [
    "--plugin ./reader.mjs",
    /A plug-in needs Node, since reader\.mjs imports node:fs, but the studio runs in a browser/,
  ],
  [
    "maze-front --meter judge --set algorithm.objectives.0.metric=shiny",
    /cannot do without the meter "judge"/,
  ],
  ["notes.txt", /notes\.txt: It holds no level/],
  ["missing.txt", /missing\.txt/],
  ["notes.txt --out notes.txt", /would overwrite/],
])("studio %s is refused with the cause", async (args, message) => {
  const cwd = scratchFolder();
  const plugin =
    'import { existsSync } from "node:fs"; export default { name: typeof existsSync, apiVersion: 1 };';
  writeFileSync(join(cwd, "reader.mjs"), plugin);
  writeFileSync(join(cwd, "notes.txt"), "Ideas for a level, in words.\n");
  expect(await call(cwd, `studio --out page.html ${args}`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
