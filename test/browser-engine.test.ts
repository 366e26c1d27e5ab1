import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { call } from "../packages/cli/test/in-process.js";
import { newPage } from "./support/chromium.js";
import { scratchFolder } from "./support/scratch-folder.js";

const EXAMPLES = fileURLToPath(new URL("../examples", import.meta.url));

const PROGRAM = `
  import { evolve, playtestLevel, readLevel, registryOf } from "@evolevel/core/browser";
  import de from "@evolevel/encoding-de";
  import platformer from "@evolevel/platformer";
  globalThis.textsOf = async (config) => (await evolve(registryOf(platformer, de), config)).levels.map(({ text }) => text);
  globalThis.playtestOf = (text) => playtestLevel(registryOf(platformer), readLevel(registryOf(platformer), text));
`;

test("a bundle gives the command line's levels, on a page and in a Web Worker", async (context) => {
  const page = await newPage(context);
  const { outputFiles, warnings } = await build({
    stdin: { contents: PROGRAM, resolveDir: EXAMPLES },
    bundle: true,
    platform: "browser",
    write: false,
  });
  const [{ text: bundle }] = outputFiles;
  expect(warnings).toEqual([]);

  const cwd = scratchFolder();
  const args = "run --seed 4 --population 64 --generations 20 --size 60x16 --workers 2 --json";
  const { levels } = (await call(cwd, args)).json();
  const expected = levels.map((file) => readFileSync(join(cwd, file), "utf8"));
  expect(expected).toHaveLength(10);

  const config = { preset: "platformer", seed: 4, population: 64, stop: { generations: 20 }, size: "60x16" };
  await page.addScriptTag({ content: bundle });
  expect(await page.evaluate(() => typeof SharedArrayBuffer)).toBe("undefined");
  expect(await page.evaluate((given) => globalThis.textsOf(given), config)).toEqual(expected);
  const [{ file: _, ...playtest }] = (await call(cwd, `playtest ${levels[0]} --json`)).json();
  expect(await page.evaluate((text) => globalThis.playtestOf(text), expected[0])).toEqual(playtest);
  const inWorker = (source) =>
    new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([source])));
      Object.assign(worker, { onmessage: ({ data }) => resolve(data), onerror: reject });
    });
  const source = `${bundle}; textsOf(${JSON.stringify(config)}).then((texts) => postMessage(texts), reportError);`;
  expect(await page.evaluate(inWorker, source)).toEqual(expected);
});

test("the example game makes its next level while the first is played", async (context) => {
  const page = await newPage(context);
  const file = join(scratchFolder(), "game.html");
  execFileSync(process.execPath, [join(EXAMPLES, "next-level", "build.js"), file]);
  await page.clock.install();
  await page.goto(pathToFileURL(file).href);
  const pictureOf = async (title) => {
    await page.getByText(title, { exact: true }).waitFor({ timeout: 60_000 });
    // The middle of the level, where the hero has not been yet.
    return page.evaluate(() =>
      document.querySelector("canvas").getContext("2d").getImageData(400, 0, 400, 256).data.join(),
    );
  };
  const first = await pictureOf("Level 1");
  await page.getByRole("checkbox").check();
  // The solver's run takes many seconds at its own pace.
  const second = page.getByText("Level 2", { exact: true });
  for (let step = 0; step < 100 && !(await second.isVisible()); step++) await page.clock.runFor(250);
  expect((await pictureOf("Level 2")) === first).toBe(false);
});
