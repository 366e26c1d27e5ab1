import { chromium } from "playwright-core";
import { onFileFinished } from "./file-end.js";
import { needProgram } from "./programs.js";

/**
 * Each new window would draw the address bar's pop-ups as web pages and start a spare renderer, which takes
 * longer than most tests. This list replaces Playwright's, so it also has those of its that matter here.
 */
const UNUSED_FEATURES = [
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "SpareRendererForSitePerProcess"],
  ...["AimEnabled", "AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades"],
  ...["LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding"],
  ...["PreconnectToSearch", "ThirdPartyStoragePartitioning"],
];

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  // Without a graphics card, one would be emulated.
  "--disable-gpu",
  `--disable-features=${UNUSED_FEATURES}`,
];

/** The shell is Chromium without its windows, and starts pages sooner. */
const PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

let browser = null;

async function launch(executablePath) {
  const launched = await chromium.launch({ executablePath, args: FLAGS });
  onFileFinished(() => {
    browser = null;
    return launched.close();
  });
  return launched;
}

/** A page with nothing stored, which is closed when the test ends. The tests of a file share one browser. */
export async function newPage(context, options) {
  browser ??= await launch(needProgram(context, ...PROGRAMS));
  const page = await browser.newPage(options);
  context.onTestFinished(() => page.close());
  return page;
}
