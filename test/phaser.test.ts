import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { newPage } from "./support/chromium.js";
import { scratchFolder } from "./support/scratch-folder.js";

const BUILD = fileURLToPath(new URL("../examples/phaser/build.js", import.meta.url));
const SIDE = 24;

const LEVEL = `evolevel platformer 1
-------------------------
-------------------------
-----------------------v-
------2----------------f-
===-----------X--------f-
:::-----------X--------f-
-m--o----^^---X--E-----f-
XXXXXXXXXXXXXXXXXXXXXXXXX
`;

test("the Phaser example plays an export by its properties and objects", async (context) => {
  const page = await newPage(context);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "a.txt"), LEVEL);
  await call(cwd, `convert a.txt --out a.tmj --tile-size ${SIDE} --set game.jumpHeight=3`);
  execFileSync(process.execPath, [BUILD, "a.tmj", "a.html"], { cwd });
  await page.goto(pathToFileURL(join(cwd, "a.html")).href);
  await page.getByText("Reach the flag").waitFor();

  // The test steps the game itself, so a busy machine changes nothing. Places are in tiles.
  await page.evaluate(() => game.loop.sleep());
  const play = async (frames, keys = [], from = null) => {
    for (const key of keys) await page.keyboard.down(key);
    const result = await page.evaluate(
      ([count, place, side]) => {
        const scene = game.scene.getScene("level");
        if (place) scene.hero.body.reset(place[0] * side, place[1] * side - scene.hero.body.halfHeight);
        let highest = Infinity;
        for (let frame = 0; frame < count; frame++) {
          game.step(performance.now(), 1000 / 60);
          highest = Math.min(highest, scene.hero.body.bottom / side);
        }
        const { center, bottom, blocked } = scene.hero.body;
        const named = scene.children.list.filter(({ name }) => name);
        const things = Object.fromEntries(named.map(({ name, x, y }) => [name, [x / side, y / side]]));
        const said = document.querySelector("output").value;
        return { x: center.x / side, feet: bottom / side, stands: blocked.down, highest, things, said };
      },
      [frames, from, SIDE],
    );
    for (const key of keys) await page.keyboard.up(key);
    return result;
  };

  const standing = await play(10);
  expect(standing).toMatchObject({ x: 1.5, feet: 7, stands: true });
  expect(standing.things).toEqual({
    coin: [4.5, 6.5],
    enemy: [expect.any(Number), expect.closeTo(6.5)],
    goal: [23.5, 4.5],
  });
  expect((await play(10)).things.enemy[0]).toBeLessThan(standing.things.enemy[0]);

  // Up through the platform, which is as high as he can jump, and down onto it.
  const jump = await play(22, ["Space"]);
  expect(7 - jump.highest).toBeGreaterThan(3);
  expect(7 - jump.highest).toBeLessThan(3.5);
  expect(await play(30)).toMatchObject({ x: 1.5, feet: 4, stands: true });

  const walk = await play(30, ["ArrowRight"], [3, 7]);
  expect([walk.said, walk.things.coin]).toEqual(["Got a coin. Coins: 1", undefined]);
  await play(30);
  expect((await play(30, ["Space"], [6.5, 7])).said).toBe("Got a coin. Coins: 2");
  // Spikes start the level again.
  expect(await play(10, [], [9.5, 7])).toMatchObject({ x: 1.5, said: "Reach the flag. Coins: 0" });

  const { enemy } = (await play(1)).things;
  expect(Math.abs(enemy[0] - 17.5)).toBeLessThan(1);
  expect((await play(12, [], [enemy[0] - 0.3, 5.8])).things.enemy).toBeUndefined();
  expect((await play(60, ["ArrowRight"], [21, 7])).said).toContain("You made it");
  expect(errors).toEqual([]);
});
