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

async function playerFor(context, text, settings = []) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "level.txt"), text);
  await call(cwd, [
    "play",
    "level.txt",
    "--out",
    "play.html",
    ...settings.flatMap((one) => ["--set", `game.${one}`]),
  ]);
  return open(context, join(cwd, "play.html"));
}

/** From here the page's time passes only by `clock.runFor`, so a busy machine skips no tick and a run is quick. */
async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

/** The height in tiles of a full jump from where the hero stands, and the seconds to its top. */
async function measureJump(page) {
  await page.keyboard.press("ArrowLeft");
  await page.clock.runFor(200);
  const track = await page.evaluateHandle(() => {
    const player = document.querySelector(".player");
    const points = [];
    const note = () => points.push({ y: Number(player.dataset.y), time: performance.now() });
    note();
    new MutationObserver(note).observe(player, { attributeFilter: ["data-y"] });
    return points;
  });
  await page.keyboard.down("Space");
  await page.clock.runFor(1000);
  await page.keyboard.up("Space");
  const [start, ...points] = await track.jsonValue();
  const top = points.reduce((highest, point) => (point.y < highest.y ? point : highest));
  return { height: start.y - top.y, seconds: (top.time - start.time) / 1000 };
}

async function watchToTheEnd({ page, stateOf }) {
  await page.getByRole("button", { name: "Watch the winning run" }).dispatchEvent("click");
  for (let second = 0; second < 60 && (await stateOf("status")) === "playing"; second++)
    await page.clock.runFor(1000);
  return stateOf("status");
}

test("the report shows a run, moves the hero by keyboard and plays the winning run", async (context) => {
  const cwd = scratchFolder();
  await call(cwd, "run platformer-map --seed 1 --size 30x16 --generations 10 --levels 3 --out run");
  const { page, stateOf } = await open(context, join(cwd, "run", "report.html"));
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
  await stopClock(page);
  expect(await watchToTheEnd({ page, stateOf })).toBe("won");
  expect(Number(await stateOf("x"))).toBeGreaterThanOrEqual(29);
  await page.clock.resume();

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

const WALL_AND_GAP = [
  ...Array(7).fill("----------------"),
  "-----X---------v",
  "m----X---------f",
  "XXXXXXXXXX--XXXX",
].join("\n");

test.for([
  ["weak", ["jumpHeight=2", "runSpeed=9"], 2, 0.33, "jumps 2 tiles high and runs 9 tiles a second"],
  ["floaty", ["jumpSeconds=0.7"], 4, 0.7, "rises for 0.7 s"],
  ["tall", ["heroHeight=2"], 4, 0.33, "is 2 tiles tall"],
])("the page plays with a %s hero's physics", async ([, settings, height, seconds, words], context) => {
  const player = await playerFor(context, WALL_AND_GAP, settings);
  expect(await player.page.locator(".settings").textContent()).toBe(`This hero ${words}.`);
  await stopClock(player.page);
  const jump = await measureJump(player.page);
  expect(jump.height).toBeCloseTo(height + 2.5 / 16);
  expect(jump.seconds).toBeCloseTo(seconds, 1);
  expect(await watchToTheEnd(player)).toBe("won");
});

test("a run's report plays with the run's hero", async (context) => {
  const cwd = scratchFolder();
  await call(
    cwd,
    "run adventure --seed 1 --size 40x16 --generations 3 --levels 1 --set game.jumpHeight=2 --out run",
  );
  const player = await open(context, join(cwd, "run", "report.html"));
  expect(await player.page.locator(".settings").textContent()).toBe("This hero jumps 2 tiles high.");
  await stopClock(player.page);
  expect((await measureJump(player.page)).height).toBeCloseTo(2 + 2.5 / 16);
  expect(await watchToTheEnd(player)).toBe("won");
});

test("a level with the whole cast plays to a win", async (context) => {
  const rows = [
    "evolevel platformer 1",
    "----------------------------------------",
    "----------------------------------------",
    "-----------------------=====-----------v",
    "--2-1--CULB?MD#--------::o::-----------f",
    "-----------------------:::::-----------f",
    "-----------t--<>--P--N-:::::-----------f",
    "m----#EGkK-i--[]--|--n-:rRyY---^^--T---f",
    "XXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXXX|XXXX",
  ];
  const player = await playerFor(context, rows.join("\n"));
  expect(await player.page.locator(".settings").isVisible()).toBe(false);
  await stopClock(player.page);
  expect(await watchToTheEnd(player)).toBe("won");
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

test("a comparison's page keeps names as text, and fits a phone with its curves and findings", async (context) => {
  const cwd = scratchFolder();
  const name = "<img src=x onerror=alert(1)>";
  writeFileSync(join(cwd, `${name}.toml`), 'preset = "maze-positive"');
  const flags = "--size 10x10 --population 8 --generations 3 --runs 2 --levels 1 --seed 1 --out c";
  await call(cwd, ["compare", "maze-direct", `${name}.toml`, ...flags.split(" ")]);
  const { page } = await open(context, join(cwd, "c", "report.html"), { width: 390, height: 800 });
  expect(await page.locator(".u-label:visible").allTextContents()).toEqual([
    "evaluations",
    "maze-direct",
    name,
  ]);
  await page.locator(".u-label", { hasText: "maze-direct" }).click();
  expect(await page.locator(".u-series.u-off").count()).toBe(3);
  expect(await page.locator(".strips .dot").count()).toBe(4);
  const { x, width } = await page.getByText("no difference shown").boundingBox();
  expect(x + width).toBeLessThan(390);
});
