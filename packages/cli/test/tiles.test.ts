import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";

const GAME = `preset = "tiles"
size = "8x6"
population = 12
levels = 2
seed = 1
stop = { generations = 4 }
fitness.weights.heroToGem = 0.01
game.legend = [
  { name = "ice", symbol = "-" },
  { name = "rock", symbol = "X", solid = true, colour = "#123456" },
  { name = "hero", symbol = "h", min = 1, max = 1 },
  { name = "gem", symbol = "o", min = 2, max = 2 },
]
`;

/** A folder with the game's config, a run of it, and a loose copy of that run's best level. */
async function setUp() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "game.toml"), GAME);
  expect(await call(cwd, "run game.toml --out run")).toMatchObject({ code: 0 });
  copyFileSync(join(cwd, "run/levels/01.txt"), join(cwd, "loose.txt"));
  const json = async (args) => (await call(cwd, `${args} --json`)).json();
  return { cwd, json, read: (file) => readFileSync(join(cwd, file), "utf8") };
}

test("a level gets its legend from its run, from --config or --fitness, or from its map", async () => {
  const { cwd, json } = await setUp();
  const [{ metrics }] = await json("measure run/levels/01.txt");
  expect(metrics).toMatchObject({ heroCount: 1, gemCount: 2 });
  await call(cwd, "convert loose.txt --config game.toml --out map.tmx");
  for (const args of ["loose.txt --config game.toml", "map.tmx", "run/levels/01.txt --fitness tiles"])
    expect(await json(`measure ${args}`), args).toMatchObject([{ metrics }]);
  const [{ fitness }] = await json("measure loose.txt --fitness game.toml");
  expect(fitness).toBeCloseTo(metrics.layout + 0.01 * metrics.heroToGem);
  expect((await call(cwd, "list metrics --config game.toml")).stdout).toContain("heroToGem");
});

test("pictures and pages have the legend's colours", async () => {
  const { cwd, read } = await setUp();
  await call(cwd, "convert run/levels/01.txt --out level.svg");
  await call(cwd, "play loose.txt --config game.toml --out page.html");
  for (const file of ["level.svg", "page.html", "run/report.html"])
    expect(read(file), file).toContain("#123456");
});

test("a run starts from, is like and keeps levels of its game, and a kept one brings its legend", async () => {
  const { cwd, read } = await setUp();
  await call(cwd, "run game.toml --start loose.txt --like loose.txt --seed 2 --generations 0 --out like");
  expect(read("like/levels/01.txt")).toBe(read("loose.txt"));
  await call(cwd, "run tiles --size 8x6 --keep run/levels/01.txt --redo 4..7 --generations 0 --out kept");
  const left = (file) => read(file).replace(/.{4}$/gm, "");
  expect(left("kept/levels/01.txt")).toBe(left("loose.txt"));
});

test("a fault in a legend, or a level that is not of it, is named", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "game.toml"), GAME);
  writeFileSync(join(cwd, "bad.toml"), GAME.replace('"o"', '"h"'));
  writeFileSync(join(cwd, "level.txt"), "h--\n-?-\no-o\n");
  for (const [args, message] of [
    ["run bad.toml", /bad.toml: Line 8: .*tile 4 of the legend has the symbol "h"/],
    ["measure level.txt --config game.toml", /level.txt: Line 2, column 2 holds "\?"/],
    ["measure level.txt --config tile", /no preset "tile"/],
  ])
    expect(await call(cwd, args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("--set finds a tile of the legend by its name", async () => {
  const { json } = await setUp();
  expect((await json("show game.toml --set game.legend.gem.max=5")).game.legend[3]).toMatchObject({
    name: "gem",
    max: 5,
  });
});

test("levels that break a rule through the user's own tiles are warned of", async () => {
  const { cwd } = await setUp();
  writeFileSync(join(cwd, "two.txt"), `hh------\n${"--------\n".repeat(5)}`);
  const warningsOf = async (file) => (await call(cwd, `run game.toml --keep ${file} --redo 4..7`)).stderr;
  expect(await warningsOf("two.txt")).toContain("2 of the levels break a rule: each tile's count");
  expect(await warningsOf("loose.txt")).not.toContain("break a rule");
});
