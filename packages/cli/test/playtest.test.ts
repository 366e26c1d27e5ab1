import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { newPage } from "../../../test/support/chromium.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";

function folderOfLevels() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "flat.txt"), "m--------v\nXXXXXXXXXX\n");
  writeFileSync(join(cwd, "pit.txt"), `m${"-".repeat(33)}v\n${"X".repeat(15)}-----${"X".repeat(15)}\n`);
  writeFileSync(join(cwd, "maze.txt"), ".#\n..\n");
  return cwd;
}

test("playtest rates each level, and a file without a playtest does not hide the others", async () => {
  const { code, stdout, stderr } = await call(
    folderOfLevels(),
    "playtest pit.txt maze.txt flat.txt --workers 1",
  );
  expect(stdout).toMatch(
    /^pit\.txt +wins \d\d% +difficulty 0\.\d\d +dies most at \(17, 1\) ×\d+\nflat\.txt +wins 100% +difficulty 0\.00\n$/,
  );
  expect(stderr).toContain('maze.txt: The domain "maze" has no playtest');
  expect(code).toBe(2);
});

test("it takes the hero and the number of tries from its flags", async () => {
  const cwd = folderOfLevels();
  expect((await call(cwd, "playtest pit.txt --set game.runSpeed=4 --tries 9 --json")).json()).toEqual([
    { file: "pit.txt", winRate: 0, difficulty: expect.closeTo(1, 1), deaths: [{ x: 17, y: 1, count: 9 }] },
  ]);
  expect(await call(cwd, "playtest pit.txt --tries 1e6")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("tries is 1000000, but must be a whole number from 1 to 100000."),
  });
});

test("a campaign's files rise by `playtest`, and its report shows the same figures and the deaths", async (context) => {
  const cwd = scratchFolder();
  const run =
    "run --campaign 3 --seed 1 --size 80x16 --population 40 --generations 5 --set game.jumpHeight=3";
  const { levels } = (await call(cwd, `${run} --out out --json`)).json();
  const results = (await call(cwd, ["playtest", ...levels, "--workers", "2", "--json"])).json();
  const [first, second, third] = results.map(({ difficulty }) => difficulty);
  expect(second).toBeGreaterThan(first);
  expect(third).toBeGreaterThan(second);

  const page = await newPage(context);
  await page.goto(pathToFileURL(join(cwd, "out", "report.html")).href);
  const shown = await page.evaluate(() => JSON.parse(document.getElementById("data").textContent).levels);
  expect(shown.map(({ playtest }, place) => ({ file: levels[place], ...playtest }))).toEqual(results);
  const card = page.locator(".gallery .card").last();
  expect(await card.locator(".playtest").textContent()).toContain(`difficulty ${third.toFixed(2)}`);
  const picture = () => card.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const withDeaths = await picture();
  await card.getByRole("button", { name: "Deaths" }).click();
  expect((await picture()) === withDeaths).toBe(false);
});

test.each([
  ["run --campaign 5 --levels 5", "--levels cannot be given with a campaign"],
  ["run maze --campaign 5", 'the domain "maze" has no playtest'],
  ["run grid-classic --campaign 5", 'has no metric "stage"'],
])("%s is refused", async (command, message) => {
  expect(await call(scratchFolder(), command)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
