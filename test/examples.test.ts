import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { contentsOf } from "../packages/cli/test/support.js";
import { compiledExample } from "./support/compiled-example.js";
import { scratchFolder } from "./support/scratch-folder.js";

const EXAMPLES = fileURLToPath(new URL("../examples", import.meta.url));
const DUNGEON = compiledExample("dungeon");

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
