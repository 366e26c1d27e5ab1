import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { newPage } from "../../../test/support/chromium.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel, fixture } from "./support.js";

/** Opens a page, and fails the test if it logs an error or asks for anything but itself. */
async function open(context, path, viewport = { width: 1280, height: 800 }) {
  const page = await newPage(context, { viewport });
  const url = pathToFileURL(path).href;
  const faults = [];
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()),
  );
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url() !== url && faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  const stateOf = (name) => page.locator(".player").getAttribute(`data-${name}`);
  const until = (status) => page.waitForSelector(`.player[data-status="${status}"]`, { timeout: 60_000 });
  return { page, stateOf, until };
}

async function playerFor(context, text, name = "level.txt") {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, name), text);
  await call(cwd, ["play", name, "--out", "play.html"]);
  return open(context, join(cwd, "play.html"));
}

test("the report shows a run, moves the hero by keyboard and plays the winning run", async (context) => {
  const cwd = scratchFolder();
  await call(cwd, "run platformer-map --seed 1 --size 50x16 --generations 10 --levels 3 --out run");
  const { page, stateOf, until } = await open(context, join(cwd, "run", "report.html"));
  expect(await page.locator(".gallery .badge").allTextContents()).toEqual(["beaten", "beaten", "beaten"]);
  expect(await page.locator(".charts h3").allTextContents()).toEqual(["Fitness", "Diversity", "Map"]);
  expect(await page.locator(".repeat pre").allTextContents()).toEqual([
    "evolevel run config.toml",
    readFileSync(join(cwd, "run", "config.toml"), "utf8"),
  ]);

  expect([await stateOf("status"), await stateOf("x")]).toEqual(["ready", "0.5"]);
  await page.keyboard.down("ArrowRight");
  await expect.poll(async () => Number(await stateOf("x")), { timeout: 20_000 }).toBeGreaterThan(2);
  await page.keyboard.up("ArrowRight");

  await page.getByRole("button", { name: "Play", exact: true }).nth(1).click();
  expect(await page.locator(".player h3").textContent()).toBe("02");
  await page.getByRole("button", { name: "Watch the winning run" }).click();
  await until("won");
  expect(Number(await stateOf("x"))).toBeGreaterThanOrEqual(49);

  await page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the hero opens a block, takes a coin, dies on an enemy and starts again", async (context) => {
  const { page, stateOf, until } = await playerFor(
    context,
    `?${"-".repeat(15)}\n${"-".repeat(16)}\nm-o---------E--v\n${"X".repeat(16)}\n`,
  );
  await page.keyboard.press("ArrowLeft");
  await until("playing");
  await page.waitForFunction(() => !/ 0\.[01] s/.test(document.querySelector(".score").textContent));
  await page.keyboard.down("Space");
  await page.getByText("1 collected").waitFor();
  await page.keyboard.down("ArrowRight");
  await until("lost");
  expect(await page.locator(".score").textContent()).toContain("2 collected");
  await page.keyboard.press("KeyR");
  expect([await stateOf("status"), await stateOf("x")]).toEqual(["ready", "0.5"]);
});

test("a maze can be walked, but not through its walls", async (context) => {
  const { page, stateOf, until } = await playerFor(context, ".#.\n.#.\n...\n");
  await page.keyboard.down("ArrowRight");
  await until("playing");
  expect([await stateOf("x"), await stateOf("y")]).toEqual(["0", "0"]);
  await page.keyboard.down("ArrowDown");
  await until("won");
  expect(await page.locator(".score").textContent()).toBe("4 moves");
});

test("a file name or a folder name that holds HTML stays text", async (context) => {
  const cwd = scratchFolder();
  const [folder, file] = ["<!--<script>", "<img src=x onerror=alert(1)>&amp;.txt"];
  mkdirSync(join(cwd, folder));
  writeFileSync(join(cwd, folder, file), `</script><b>A level</b>\nm${"-".repeat(38)}v\n${"X".repeat(40)}\n`);
  await evolevel(cwd, ["play", folder, "--out", "play.html"]);
  const { page } = await open(context, join(cwd, "play.html"));
  expect(await page.locator("h1, .gallery h3").allTextContents()).toEqual([folder, file]);
  expect(await page.locator("img, b").count()).toBe(0);
});

test("a plug-in's game gets a report, which stays under 5 MB after 10,000 generations", async (context) => {
  const cwd = scratchFolder();
  const plugin = fixture("core/test/fixtures/bits.js");
  await call(cwd, [
    "run",
    "bits",
    "--plugin",
    plugin,
    "--set",
    "algorithm=steady-state",
    "--generations",
    "10000",
    "--out",
    "run",
  ]);
  const path = join(cwd, "run", "report.html");
  expect(statSync(path).size).toBeLessThan(5_000_000);
  const { page } = await open(context, path);
  expect(await page.locator(".facts dd").nth(1).textContent()).toBe("10,000");
  expect([await page.locator(".gallery canvas").count(), await page.locator(".player").count()]).toEqual([
    10, 0,
  ]);
});
