// How soon the studio answers, by the page's own clock, in the Chromium on the PATH.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { inScratchFolder, repeat, spread } from "./support.js";

const BIN = fileURLToPath(new URL("../packages/cli/bin/evolevel.js", import.meta.url));
const ROUNDS = 7;

const SIX_BEATEN = '.cards:not([inert]) li:nth-child(6):not(.empty) [aria-label*="beaten"]';
const VERDICT = '.judgement[aria-busy="false"]';

/** Milliseconds from an event that `act` causes until the first frame that shows what a selector names. */
async function millisecondsTo(
  page: Page,
  event: string,
  selector: string,
  act: () => Promise<void>,
): Promise<number> {
  // As text, since the TypeScript loader would add helpers to a function that the page lacks.
  await page.evaluate(`void (window.timed = new Promise((resolve) => {
    addEventListener(${JSON.stringify(event)}, ({ timeStamp }) => {
      const look = () => document.querySelector(${JSON.stringify(selector)})
        ? setTimeout(() => resolve(performance.now() - timeStamp))
        : requestAnimationFrame(look);
      requestAnimationFrame(look);
    }, { once: true });
  }))`);
  await act();
  return page.evaluate("timed");
}

async function measure(page: Page): Promise<void> {
  const print = (label: string, times: readonly number[]): void =>
    console.log(`  ${label.padEnd(52)}${spread(times)}`);
  const ask = (name: string): Promise<number> =>
    millisecondsTo(page, "click", SIX_BEATEN, () => page.getByRole("button", { name }).click());
  const settle = (): Promise<unknown> => page.waitForSelector('.ideas[data-state="done"]');
  const paintCoin = async (round: number): Promise<void> => {
    await page.locator(".viewport canvas").click({ position: { x: 40 * round, y: 80 } });
  };

  await page.waitForSelector(SIX_BEATEN);
  print("first six, from opening the page", [await page.evaluate<number>("performance.now()")]);
  await settle();
  print("six new ideas", await repeat(ROUNDS, () => ask("New ideas")));
  await page.locator(".suggestion").first().click();
  print("six children of a pick", await repeat(ROUNDS, () => ask("More like")));

  await page.getByRole("button", { name: "Coin", exact: true }).click();
  print(
    "a verdict after an edit, during a search",
    await repeat(ROUNDS, async (round) => {
      await page.waitForSelector(SIX_BEATEN);
      return millisecondsTo(page, "pointerup", VERDICT, () => paintCoin(round));
    }),
  );
  print("six new ideas around locks", await repeat(ROUNDS, () => ask("New ideas")));
  print(
    "a painted tile on screen, during a search",
    await repeat(ROUNDS, async (round) => {
      await page.waitForSelector(SIX_BEATEN);
      return millisecondsTo(page, "pointerdown", "canvas", () => paintCoin(ROUNDS + round));
    }),
  );
}

export function studio(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const file = join(folder, "studio.html");
    execFileSync(process.execPath, [BIN, "studio", "--seed", "1", "--out", file]);
    const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
    const browser = await chromium.launch({
      executablePath,
      args: ["--disable-gpu", "--disable-background-networking"],
    });
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.goto(pathToFileURL(file).href);
      console.log("The studio at 200x16, in milliseconds");
      await measure(page);
    } finally {
      await browser.close();
    }
  });
}
