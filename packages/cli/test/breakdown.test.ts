import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { expectTermsToAddUp, fixture } from "./support.js";

const SMALL = "--seed 1 --size 60x16 --population 16 --generations 3";
const MAZE = "S..\n##.\nE..\n";

test("the terms add up in a campaign, with kept tiles and with examples", async () => {
  const cwd = scratchFolder();
  await call(cwd, `run ${SMALL} --campaign 2 --out a`);
  await call(
    cwd,
    `run ${SMALL} --levels 1 --keep a/levels/02.txt --redo 20..30 --like a/levels/01.txt --out b`,
  );
  for (const run of ["a", "b"]) await expectTermsToAddUp(call, cwd, run);
});

test("each term has its metric, its range and what it cost", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "maze.txt"), MAZE);
  const args = [
    "measure maze.txt --fitness maze-direct",
    "--set fitness.targets.exitPath={min=10,weight=2}",
    "--set fitness.penalties.exitPath={max=3,amount=0.5}",
  ].join(" ");
  const [{ fitness, terms, breakdown, metrics }] = (await call(cwd, `${args} --json`)).json();
  const path = metrics.exitPath;
  expect(terms).toEqual({
    exitPath: path,
    solvability: 0,
    "exitPath (2)": 2 * (path - 10),
    "exitPath (3)": -0.5,
  });
  expect(fitness).toBe(3 * path - 20.5);
  expect(breakdown[2]).toMatchObject({ metric: "exitPath", measured: path, min: 10 });
  expect((await call(cwd, args)).stdout).toMatch(/exitPath \(3\) +\d+ +at most 3 \(penalty\) +-0.5\n/);

  const [gated] = (await call(cwd, `${args} --set fitness.gates.exitPath={max=1} --json`)).json();
  expect(gated).toMatchObject({ fitness: 0, breakdown: [{ metric: "exitPath", max: 1, value: 0 }] });
});

test("a metric of the genome comes from the level's run, and is warned of without one", async () => {
  const cwd = scratchFolder();
  await call(cwd, `run de-classic ${SMALL} --levels 1 --set fitness.weights.enemyCount=9 --out a`);
  const [{ terms }] = await expectTermsToAddUp(call, cwd, "a");
  expect(terms.enemyCount).toBeGreaterThan(0);
  cpSync(join(cwd, "a/levels/01.txt"), join(cwd, "loose.txt"));
  const { stderr, json } = await call(cwd, "measure loose.txt --fitness a --json");
  expect(stderr).toContain("loose.txt: Took enemyCount as 0, since it is a metric of the genome");
  expect(json()[0].terms.enemyCount).toBe(0);
});

test("a level of another domain is refused, and hides no other's result", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "maze.txt"), MAZE);
  const level = fixture("cli/test/fixtures/stored/format-1-map/levels/01.txt");
  const { code, stderr, json } = await call(cwd, [
    "measure",
    "maze.txt",
    level,
    "--fitness",
    "maze",
    "--json",
  ]);
  expect(code).toBe(2);
  expect(stderr).toContain("It is a platformer level, but maze scores maze levels.");
  expect(json().map(({ file }) => file)).toEqual(["maze.txt"]);
});
