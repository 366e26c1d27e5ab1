// The studio in a real browser, used as a designer would.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { expect, test } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { scratchFolder } from "./support/scratch-folder.js";
import { lockedTiles, openStudio } from "./support/studio.js";

const DUNGEON = fileURLToPath(new URL("../examples/dungeon", import.meta.url));
const SMALL = "--seed 1 --set population=48 --set stop.generations=8";
const [WIDTH, ROWS] = [60, 16];
const [SOLID, COIN] = [1, 5];

async function seriousViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
}

test("a designer draws an opening, picks, evolves a stretch, walls the way off, undoes, plays, saves and reloads", async (context) => {
  const cwd = scratchFolder();
  const studio = await openStudio(context, cwd, `${SMALL} --size ${WIDTH}x${ROWS}`);
  const { page, button, suggestions, drag, stored, searched, expectVerdict, until } = studio;
  await searched();
  expect(await suggestions.first().getAttribute("aria-label")).toMatch(/^Use suggestion 1: beaten/);

  await drag(ROWS, [4, 14], [6, 14]);
  await button("Coin").click();
  await drag(ROWS, [4, 11], [6, 11]);
  await drag(ROWS, [0, -1], [2, -1]);
  await page.keyboard.press("l");
  const drawn = await stored();
  expect(drawn.locks.filter(Boolean)).toHaveLength(6 + 3 * ROWS);
  expect([drawn.tiles[14 * WIDTH + 5], drawn.tiles[11 * WIDTH + 5]]).toEqual([SOLID, COIN]);

  await searched();
  await suggestions.nth(1).click();
  const picked = await stored();
  expect(picked.tiles).not.toEqual(drawn.tiles);
  expect(lockedTiles(picked, drawn)).toEqual(lockedTiles(drawn, drawn));
  await expectVerdict("Can be beaten");
  await page.getByText(/^difficulty .* wins/).waitFor();
  expect(await page.locator(".objections").textContent()).toContain("Variety");

  await page.getByLabel("Parent 4").check();
  await button("More like these 2").click();
  await searched();
  await suggestions.first().click();
  const bred = await stored();
  expect(lockedTiles(bred, drawn)).toEqual(lockedTiles(drawn, drawn));

  await drag(ROWS, [20, -1], [40, -1]);
  await button("Evolve only this").click();
  const { locks } = await stored();
  expect(locks.slice(19, 42)).toEqual([1, ...new Array(21).fill(0), 1]);
  await searched();
  await suggestions.first().click();
  const redone = await stored();
  expect(redone.tiles).not.toEqual(bred.tiles);
  expect(lockedTiles(redone, redone)).toEqual(lockedTiles(bred, redone));
  await expectVerdict("Can be beaten");

  await button("Solid").click();
  await drag(ROWS, [10, 0], [10, 15]);
  await expectVerdict("No route");
  await button("Blocked at column 10").waitFor();
  await searched(0);
  expect(await studio.alerts()).toEqual([
    expect.stringContaining("No level with these locks could be finished"),
  ]);
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press("Control+z");
  await expectVerdict("Can be beaten");
  expect(await stored()).toEqual(redone);

  // In the middle of a stroke, undoing drops that stroke alone.
  await studio.hover(ROWS, [5, 12]);
  await page.mouse.down();
  await page.keyboard.press("Control+z");
  await page.mouse.up();
  expect(await stored()).toEqual(redone);
  await page.keyboard.press("p");
  const heroX = async () => Number(await page.locator(".player").getAttribute("data-x"));
  expect(await heroX()).toBe(5.5);
  await page.keyboard.down("ArrowLeft");
  await until(heroX).toBeLessThan(5);
  await page.keyboard.up("ArrowLeft");
  await page.keyboard.press("p");
  expect(await page.getByRole("dialog").count()).toBe(0);

  const level = await studio.save("Level as text");
  expect((await call(cwd, ["verify", level.path])).code).toBe(0);
  expect(level.text.split("\n")[11].slice(4, 7)).toBe("ooo");
  const config = await studio.save("Config for the command line");
  const { levels } = (await call(cwd, ["run", config.path, "--levels", "1", "--json"])).json();
  const outside = (text) => text.split("\n").map((row) => row.slice(0, 20) + row.slice(41));
  expect(outside(readFileSync(join(cwd, levels[0]), "utf8"))).toEqual(outside(level.text));

  await page.reload();
  await searched();
  await page.keyboard.press("Control+z");
  expect((await studio.save("Level as text")).text).toBe(level.text);
  expect(await stored()).toEqual(redone);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await seriousViolations(page)).toEqual([]);
});

test("a maze is drawn, picked, played and saved with keys alone", async (context) => {
  const cwd = scratchFolder();
  const studio = await openStudio(context, cwd, `maze ${SMALL} --size 11x11`);
  const { page, stored, searched, expectVerdict } = studio;
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  /** Fails unless Tab gets there. */
  async function tabTo(locator) {
    for (let tabs = 0; tabs < 60; tabs++) {
      if (await locator.evaluate((node) => node === document.activeElement)) return;
      await press("Tab");
    }
    throw new Error(`Tab never reaches ${locator}`);
  }

  await tabTo(page.getByRole("application"));
  await press("ArrowRight ArrowRight ArrowRight Shift+ArrowDown");
  await page.getByText("Column 3, row 1: Open. Selected 1 by 2").waitFor();
  await press("h Space");
  await expectVerdict("No route");
  await press("ArrowDown Delete");
  await expectVerdict("Can be beaten");
  await page.getByText("Column 3, row 2: Open, locked").waitFor();
  const drawn = await stored();

  await searched();
  await tabTo(studio.suggestions.nth(2));
  await press("Enter");
  const picked = await stored();
  expect(picked.tiles).not.toEqual(drawn.tiles);
  expect(lockedTiles(picked, drawn)).toEqual([1, 1, 0, ...new Array(8).fill(1)]);

  await tabTo(page.getByRole("slider", { name: "Exit path" }));
  await press("ArrowRight");
  expect((await stored()).config.fitness.weights.exitPath).toBe(0.21);
  await press("p");
  expect(await page.locator(".player").getAttribute("data-x")).toBe("3");
  await press("Escape");
  expect((await call(cwd, ["verify", (await studio.save("Tiled map (TMX)")).path])).code).toBe(0);
});

test("the dungeon example is drawn in its own sprites, and evolved by its own plug-in", async (context) => {
  const cwd = scratchFolder();
  const args = [..."dungeon --seed 1 --size 8x8 --set stop.generations=40 --plugin".split(" "), DUNGEON];
  const { page, drag, stored, searched, suggestions, expectVerdict, save } = await openStudio(
    context,
    cwd,
    args,
  );
  await drag(8, [2, 3], [5, 3]);
  await expectVerdict("No route");
  const drawn = await stored();
  await searched();
  await suggestions.first().click();
  await expectVerdict("Can be beaten");
  expect(lockedTiles(await stored(), drawn)).toEqual([1, 1, 1, 1]);
  const showsWall = await page.locator(".viewport canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(data.buffer).includes(0xff68464d);
  });
  expect(showsWall).toBe(true);
  const { path } = await save("Level as text");
  const [{ metrics }] = (await call(cwd, ["measure", path, "--plugin", DUNGEON, "--json"])).json();
  expect(metrics.faults).toBe(0);
});

test("a bad file, a crashed worker, a hung plug-in and full storage each get a message, and lose no work", async (context) => {
  const cwd = scratchFolder();
  const markup = "<img src=x onerror=alert(1)></script><!--<script>";
  writeFileSync(
    join(cwd, "odd.mjs"),
    `export default { name: "odd", apiVersion: 1, fitnessFunctions: { odd: {
      description: "",
      parameters: { fault: { description: ${JSON.stringify(markup)}, default: "none", choices: ["none", "throw", "hang"] } },
      create: ({ fault }) => ({ metrics: [], score() {
        if (fault === "throw") throw new Error(${JSON.stringify(markup)});
        while (fault === "hang");
        return 0;
      } }),
    } } };`,
  );
  const args = `maze ${SMALL} --size 11x11 --plugin ./odd.mjs --set fitness.name=odd --set hangSeconds=2`;
  const studio = await openStudio(context, cwd, args);
  const { page, stored, searched, alerts, until } = studio;
  const expectAlert = (words) => until(async () => (await alerts()).join("\n")).toContain(words);
  await studio.drag(11, [3, 3], [6, 3]);
  await searched();
  const { tiles, locks } = await stored();
  const expectNoLoss = async () => expect(await stored()).toMatchObject({ tiles, locks });

  await studio.drop(`${markup}.txt`, "Dear designer, this is no level.");
  await expectAlert(`${markup}.txt was not opened: It holds no level`);
  await expectNoLoss();

  await page
    .workers()
    .at(-1)
    .evaluate(() => void setTimeout(() => reportError(new Error("out of luck"))));
  await expectAlert("A worker crashed (Uncaught Error: out of luck)");
  await page.getByLabel("Fault").selectOption("throw");
  await expectAlert(`The fitness function "odd" of the plug-in "odd" failed: ${markup}`);
  await page.getByLabel("Fault").selectOption("hang");
  await expectAlert("A worker gave no sign of life for 2 s");
  await page.getByLabel("Fault").selectOption("none");
  await searched();
  await expectNoLoss();
  expect(await page.locator("img").count()).toBe(0);

  await page.evaluate(() => {
    localStorage.clear();
    for (let size = 2 ** 22; size >= 1; size /= 2)
      try {
        for (;;) localStorage.setItem(`${localStorage.length}`, "x".repeat(size));
      } catch {}
  });
  await studio.drag(11, [8, 8]);
  await expectAlert("storage is full");
  const project = await studio.save("Project, with its locks");

  // Another kind of level opens too, and the saved project brings everything back.
  await studio.drop("flat.txt", `${"-".repeat(20)}\n`.repeat(12) + "X".repeat(20));
  await until(() => page.getByRole("heading", { level: 1 }).textContent()).toBe("flat");
  await studio.button("Pipe top").waitFor();
  await page.locator("[type=file]").setInputFiles(project.path);
  await until(async () => (await stored()).locks.filter(Boolean).length).toBe(5);
  studio.faults.splice(0, Infinity, ...studio.faults.filter((fault) => !fault.includes("out of luck")));
});
