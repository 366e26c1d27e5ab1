import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { contentsOf } from "../packages/cli/test/support.js";
import { newPage } from "./support/chromium.js";
import { compiledExample } from "./support/compiled-example.js";
import { scratchFolder } from "./support/scratch-folder.js";
import { openStudio } from "./support/studio.js";

const EXAMPLES = fileURLToPath(new URL("../examples", import.meta.url));
const DUNGEON = compiledExample("dungeon");
const WALL_LIST = compiledExample("wall-list");

/** The command line, with an example loaded. */
const withExample = (path, cwd) => (args) => call(cwd, [...args.split(" "), "--plugin", path]);

test.each(["dungeon", "mirror"])("%s passes check", async (name) => {
  expect(await call(EXAMPLES, `check ./${name} --cases 10`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(", 0 faults."),
  });
});

test("the dungeon gets workers, checkpoints, pictures, the report and measure", async () => {
  const cwd = scratchFolder();
  const run = withExample(DUNGEON, cwd);
  const { levels } = (await run("run dungeon --seed 1 --generations 100 --out whole --json")).json();
  await run("run dungeon --seed 1 --generations 40 --workers 2 --out part");
  await call(cwd, "resume part --generations 100");
  expect(contentsOf(join(cwd, "part"))).toEqual(contentsOf(join(cwd, "whole")));
  expect(Object.keys(contentsOf(join(cwd, "whole")))).toEqual(
    expect.arrayContaining(["report.html", join("levels", "10.png")]),
  );
  expect((await run(`measure ${levels[0]} --json`)).json()).toMatchObject([
    { domain: "dungeon", metrics: { faults: 0 } },
  ]);
});

/** Writes a small dungeon whose key lies away from the door. */
function smallDungeon() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "small.txt"), "k_@_W_\nWWW_D_\n____W$\n____W_\n");
  return cwd;
}

/** Presses an arrow for each letter, and lets the player take one turn after each. */
async function press(page, moves) {
  const keys = { L: "ArrowLeft", R: "ArrowRight", U: "ArrowUp", D: "ArrowDown" };
  for (const letter of moves) {
    await page.keyboard.press(keys[letter]);
    await page.clock.runFor(125);
  }
  return page.locator(".player").evaluate(({ dataset: { status, x, y } }) => `${status} at ${x},${y}`);
}

async function expectToPlayToTheEnd(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  expect(await press(page, "RDR")).toBe("playing at 3,1");
  expect(await press(page, "ULLLRRRDRRD")).toBe("won at 5,2");
}

test("the dungeon's rules give it a solver, whose solution is drawn over its own sprites", async () => {
  const cwd = smallDungeon();
  const run = withExample(DUNGEON, cwd);
  expect((await run("verify small.txt --json")).json()).toMatchObject([
    { verdict: "beaten", solution: "LLRRRDRRD" },
  ]);
  await run("convert small.txt --solution --out small.svg");
  const picture = readFileSync(join(cwd, "small.svg"), "utf8");
  expect([picture.match(/<g id=/g).length, picture.match(/#ff3d7f/g).length]).toEqual([6, 18]);
  writeFileSync(join(cwd, "locked.txt"), "W_@_Wk\nWWW_D_\n____W$\n____W_\n");
  expect((await run("verify locked.txt --json")).json()).toMatchObject([{ verdict: "no route" }]);
});

test("the dungeon is played to the end in the player, and replays its solution in a report", async (context) => {
  const cwd = smallDungeon();
  const run = withExample(join(EXAMPLES, "dungeon"), cwd);
  const page = await newPage(context);
  await run("play small.txt --out play.html");
  await page.goto(pathToFileURL(join(cwd, "play.html")).href);
  await expectToPlayToTheEnd(page);

  await run("run dungeon --seed 1 --generations 60 --levels 2 --out run");
  await page.goto(pathToFileURL(join(cwd, "run", "report.html")).href);
  await page.getByRole("button", { name: "Watch the winning run" }).dispatchEvent("click");
  await page.clock.runFor(10_000);
  expect(await page.locator(".player").getAttribute("data-status")).toBe("won");
  const { solution } = JSON.parse(readFileSync(join(cwd, "run", "levels", "01.solution.json"), "utf8"));
  await page.getByRole("button", { name: "Restart" }).dispatchEvent("click");
  expect(await press(page, solution)).toMatch(/^won/);
});

test("the dungeon is played to the end in the studio", async (context) => {
  const { page, expectVerdict } = await openStudio(context, smallDungeon(), [
    "small.txt",
    "--plugin",
    DUNGEON,
  ]);
  await expectVerdict("Can be beaten");
  await page.getByRole("button", { name: "Play" }).click();
  await expectToPlayToTheEnd(page);
});

test("a game that needs Node keeps its sprites in a page, and a sprite that is not square is refused", async () => {
  const cwd = smallDungeon();
  const source = readFileSync(DUNGEON, "utf8");
  writeFileSync(join(cwd, "node.mjs"), `import "node:fs";\n${source}`);
  const { code, stderr } = await call(cwd, "play small.txt --plugin ./node.mjs --out play.html");
  expect([code, stderr]).toEqual([0, expect.stringMatching(/Pages cannot play dungeon levels.*node:fs/)]);
  expect(readFileSync(join(cwd, "play.html"), "utf8")).toContain("kooyyook");
  writeFileSync(join(cwd, "uneven.mjs"), source.replace("kooyyook", "kook"));
  expect((await call(cwd, "convert small.txt --plugin ./uneven.mjs --out a.png")).stderr).toContain(
    'uneven sprite for "treasure"',
  );
});

test("a plug-in adds a format to the maze game, which convert and the studio offer", async (context) => {
  const cwd = scratchFolder();
  const run = withExample(WALL_LIST, cwd);
  const walls = "maze 7 by 7\nentrance 0,0\nexit 6,6\nwall 1,0\nwall 5,6\n";
  writeFileSync(join(cwd, "in.txt"), `.#.....\n${".......\n".repeat(5)}.....#.\n`);
  expect((await run("list formats")).stdout).toMatch(/wall-list +List of walls, for maze levels/);
  await run("convert in.txt --out out/a.walls");
  expect(readFileSync(join(cwd, "out", "a.walls"), "utf8")).toBe(walls);
  expect((await run("verify out --json")).json()).toMatchObject([
    { file: join("out", "a.walls"), verdict: "beaten" },
  ]);
  writeFileSync(join(cwd, "mario.txt"), "m---v\nXXXXX\n");
  expect((await run("convert mario.txt --to wall-list")).stderr).toContain('has no format "wall-list"');

  const studio = await openStudio(context, cwd, ["out/a.walls", "--plugin", WALL_LIST]);
  expect(await studio.save("List of walls")).toEqual({ path: join(cwd, "a.walls"), text: walls });
});

test("the dungeon gets MAP-Elites and bench", async () => {
  const cwd = scratchFolder();
  const run = withExample(DUNGEON, cwd);
  await run(
    'run dungeon --seed 1 --generations 100 --set algorithm={name="map-elites",x="toKey",xMax=60,y="toTreasure",yMax=60} --out map',
  );
  expect(readFileSync(join(cwd, "map", "map.csv"), "utf8").split("\n").length).toBeGreaterThan(40);
  await run("bench dungeon --workers 2 --population 100 --repeats 1 --generations 2 --out chart.svg");
  expect(existsSync(join(cwd, "chart.svg"))).toBe(true);
});

test("mirror makes symmetrical mazes", async () => {
  const cwd = scratchFolder();
  const { levels } = (
    await withExample(join(EXAMPLES, "mirror"), cwd)("run mirror --seed 1 --generations 50 --json")
  ).json();
  const rows = readFileSync(join(cwd, levels[0]), "utf8").split("\n").slice(0, 21);
  expect(rows.map((row) => [...row].reverse().join(""))).toEqual(rows);
  expect(rows.join("")).toContain("#");
});

test("the library example ends with a beaten level", () => {
  const output = execFileSync(process.execPath, ["--import", "tsx", "library/index.ts"], {
    cwd: EXAMPLES,
    encoding: "utf8",
  });
  expect(output).toMatch(/^generation 0: .*\n(.*\n)+beaten by the keys RS/);
});
