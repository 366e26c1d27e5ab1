import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { call } from "../../packages/cli/test/in-process.js";
import { newPage } from "./chromium.js";

const RULER = 20;
const PATIENCE = { timeout: 60_000, interval: 25 };

/** Writes a studio and opens it. The test fails if the page logs an error or asks for anything outside itself. */
export async function openStudio(context, cwd, args) {
  const words = Array.isArray(args) ? args : args.split(" ");
  expect(await call(cwd, ["studio", ...words, "--out", "studio.html"])).toMatchObject({ code: 0 });
  const page = await newPage(context, { viewport: { width: 1280, height: 720 } });
  const url = pathToFileURL(join(cwd, "studio.html")).href;
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "request",
    (request) => request.url() === url || request.url().startsWith("blob:") || faults.push(request.url()),
  );
  context.onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(url);

  const until = (read) => expect.poll(read, PATIENCE);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const suggestions = page.getByRole("button", { name: /suggestion/i });

  /** Where a tile of a level that is not scrolled lies on the screen. Row -1 is the ruler. */
  async function pointOf([x, y], rows) {
    const box = await page.locator(".extent").boundingBox();
    const side = (box.height - RULER) / rows;
    return [box.x + (x + 0.5) * side, box.y + RULER + (y + 0.5) * side];
  }

  /** Saves in a format, and returns the path and the text of the first file. */
  async function save(label) {
    await page.getByLabel("Format").selectOption({ label });
    const [download] = await Promise.all([page.waitForEvent("download"), button("Save").click()]);
    const path = join(cwd, download.suggestedFilename());
    await download.saveAs(path);
    return { path, text: readFileSync(path, "utf8") };
  }

  return {
    page,
    faults,
    until,
    button,
    suggestions,
    save,
    alerts: () => page.getByRole("alert").allTextContents(),
    expectVerdict: (words) =>
      until(() => page.locator('.verdict-panel[aria-busy="false"] .verdict').allTextContents()).toEqual([
        words,
      ]),

    /** Waits for the end of a search, and expects so many suggestions of it. */
    async searched(count = 6) {
      await page.waitForSelector('.ideas[data-state="done"]', PATIENCE);
      expect(await suggestions.count()).toBe(count);
    },

    async drag(rows, from, to = from) {
      await page.mouse.move(...(await pointOf(from, rows)));
      await page.mouse.down();
      await page.mouse.move(...(await pointOf(to, rows)));
      await page.mouse.up();
    },

    hover: async (rows, tile) => page.mouse.move(...(await pointOf(tile, rows))),

    /** The tiles, the locks and the number of parents, as the browser has stored them. */
    async stored() {
      const { tiles, locks, parents, ...rest } = JSON.parse(
        await page.evaluate(() => Object.values(sessionStorage)[0]),
      );
      const bytesOf = (text) => [...Buffer.from(text, "base64")];
      return { ...rest, tiles: bytesOf(tiles), locks: bytesOf(locks), parents: parents.length };
    },

    async drop(name, text) {
      const dataTransfer = await page.evaluateHandle(
        ([fileName, content]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([content], fileName));
          return transfer;
        },
        [name, text],
      );
      await page.dispatchEvent("main", "drop", { dataTransfer });
    },
  };
}

/** The tiles of a stored project where another has its locks. */
export function lockedTiles({ tiles }, { locks }) {
  return tiles.filter((_, at) => locks[at]);
}
