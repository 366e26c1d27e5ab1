import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { registryOf, startRun } from "@evolevel/core";
import de from "@evolevel/encoding-de";
import platformer from "@evolevel/platformer";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, fixture } from "./support.js";

const QUICK = "--seed 1 --population 120 --generations 40 --size 100x16 --json";
const WALL = `${"----XX--\n".repeat(2)}m---XX-v\nXXXXXXXX\n`;

const metricsOf = async (cwd, files) =>
  (await call(cwd, ["measure", "--json", ...files])).json().map(({ metrics }) => metrics);

test.each([
  ["weak", "--set game.jumpHeight=2 --set game.runSpeed=9", { tallestWall: 2, widestLeap: 2 }],
  ["floaty", "--set game.jumpSeconds=0.7", { tallestWall: 4, widestLeap: 8 }],
  ["two-tile-high", "--set game.heroHeight=2", { tallestWall: 4, widestLeap: 4 }],
])(
  "a %s hero gets ten beaten levels that suit him, and they keep his settings in their folder",
  async (_, flags, most) => {
    const cwd = scratchFolder();
    const { levels } = (await call(cwd, `run ${flags} ${QUICK} --out own`)).json();
    expect(levels).toHaveLength(10);
    expect((await call(cwd, ["verify", "--replay", ...levels])).code).toBe(0);
    for (const metrics of await metricsOf(cwd, levels)) {
      expect(metrics.playShortfall).toBe(0);
      for (const [name, limit] of Object.entries(most)) expect(metrics[name]).toBeLessThanOrEqual(limit);
    }
  },
);

test("a run's config.toml repeats its game, on any number of workers", async () => {
  const cwd = scratchFolder();
  await call(cwd, `run --set game.jumpHeight=2 --set game.heroHeight=2 ${QUICK} --levels 2 --out own`);
  await call(cwd, "run own/config.toml --workers 2 --out again");
  expect(contentsOf(join(cwd, "again"))).toEqual(contentsOf(join(cwd, "own")));
});

test("--set overrides a run's game, and a level outside its folder has the usual hero", async () => {
  const cwd = scratchFolder();
  await call(cwd, "run --set game.jumpHeight=2 --generations 0 --size 20x10 --levels 1 --out own");
  for (const file of ["wall.txt", "own/levels/wall.txt"]) writeFileSync(join(cwd, file), WALL);
  const verdicts = async (args) =>
    (await call(cwd, `verify --json --workers 2 ${args}`)).json().map(({ verdict }) => verdict);
  expect(await verdicts("wall.txt own/levels/wall.txt")).toEqual(["beaten", "no route"]);
  expect(await verdicts("own/levels/wall.txt --set game.jumpHeight=3")).toEqual(["beaten"]);
  expect(await verdicts("wall.txt --set game.jumpHeight=2")).toEqual(["no route"]);
});

test("a kept level brings its hero, from a run folder or a map, and text that loses him says so", async () => {
  const cwd = scratchFolder();
  await call(cwd, "run --set game.jumpHeight=2 --generations 0 --size 40x12 --levels 1 --out own");
  await call(cwd, "convert own/levels/01.txt --out map.tmj");
  for (const file of ["own/levels/01.txt", "map.tmj"]) {
    const { json } = await call(
      cwd,
      `show platformer --json --size 40x12 --keep ${file} --redo 9..20 --set game.runSpeed=9`,
    );
    expect(json().game).toMatchObject({ jumpHeight: 2, runSpeed: 9 });
  }
  expect((await call(cwd, "convert map.tmj --to course")).stderr).toContain("Lost the settings of its game");
  expect((await call(cwd, "measure own --json")).json()).toHaveLength(1);
});

test("a game's own config.toml beside its levels is not taken for a run's", async () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, "levels"));
  writeFileSync(join(cwd, "config.toml"), '[game]\ntitle = "My game"\n');
  writeFileSync(join(cwd, "levels/wall.txt"), WALL);
  expect(await call(cwd, "verify levels/wall.txt")).toMatchObject({ code: 0, stderr: "" });
});

test("a level in a run folder gets the run's plug-ins, and a warning if one is gone", async () => {
  const cwd = scratchFolder();
  const { levels } = (
    await call(cwd, `run bits --plugin ${fixture("core/test/fixtures/bits.js")} --levels 1 --out bits --json`)
  ).json();
  expect((await call(cwd, ["measure", "--json", levels[0]])).json()[0].domain).toBe("lamps");
  writeFileSync(join(cwd, "bits/config.toml"), 'plugins = ["./gone.js"]');
  writeFileSync(join(cwd, "bits/levels/wall.txt"), WALL);
  expect(await call(cwd, "verify bits/levels/wall.txt")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("gone.js"),
  });
});

test.each([
  ["run --set game.jumpHeight=0", "game.jumpHeight is 0, but must be a whole number from 1 to 10"],
  ["run --set game.jumpheight=3", 'did you mean "jumpHeight"'],
  [
    "run --set game.runSpeed=2 --set game.jumpSeconds=0.15 --set game.jumpHeight=1",
    "cannot clear a gap of one tile",
  ],
  ["run maze --set game.jumpHeight=3", 'the domain "maze" has no settings'],
  ["verify wall.txt --set game.heroHeight=9", "game.heroHeight is 9, but must be a number from 0.5 to 3"],
  ["verify wall.txt --set jumpHeight=3", 'did you mean "game.jumpHeight"?'],
])("%s is refused", async (args, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "wall.txt"), WALL);
  expect(await call(cwd, args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test("adventure delivers ten beaten levels with several kinds of enemy and the rest of the cast", async () => {
  const cwd = scratchFolder();
  const { levels } = (
    await call(cwd, "run adventure --seed 1 --population 150 --generations 120 --json")
  ).json();
  expect([levels.length, (await call(cwd, ["verify", "--replay", ...levels])).code]).toEqual([10, 0]);
  const measured = await metricsOf(cwd, levels);
  const median = (name) => measured.map((metrics) => metrics[name]).sort((one, other) => one - other)[4];
  expect(median("enemyKinds")).toBeGreaterThanOrEqual(3);
  const isMissing = (name) => measured.every((metrics) => metrics[`${name}Density`] === 0);
  expect(["platform", "plant", "cannon", "spike", "secret"].filter(isMissing)).toEqual([]);
});

test.each([
  ["platforms", "=:"],
  ["hardBlocks", "#"],
  ["filledBricks", "CUL"],
  ["hiddenBlocks", "12"],
  ["cannons", "Nn"],
  ["plants", "P"],
  ["spikes", "^"],
  ["snails", "kK"],
  ["guards", "rR"],
  ["spikies", "yY"],
  ["hoppers", "GKRY"],
])("game.%s=false takes %s out of adventure", async (key, symbols) => {
  const hasAny = async (value) => {
    const registry = registryOf(platformer, de);
    const run = await startRun(registry, {
      preset: "adventure",
      seed: 1,
      population: 60,
      game: { [key]: value },
    });
    const { legend } = registry.domains.get("platformer");
    return run
      .population()
      .some(({ level }) => level.tiles.some((tile) => symbols.includes(legend[tile].symbol)));
  };
  expect([await hasAny(true), await hasAny(false)]).toEqual([true, false]);
});
