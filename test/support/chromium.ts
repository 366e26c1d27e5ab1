import { chromium } from "playwright-core";
import { afterAll } from "vitest";
import { needProgram } from "./programs.js";

let browser = null;
afterAll(() => browser?.close());

/** A page with nothing stored, which is closed when the test ends. The tests of a file share one browser. */
export async function newPage(context, options) {
  browser ??= await chromium.launch({
    executablePath: needProgram(context, "chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
  const page = await browser.newPage(options);
  context.onTestFinished(() => page.close());
  return page;
}
