// Opens a page in the user's browser, which may have a different view of the file system.
import { type ChildProcess, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { replaceFile } from "./files/replace-file.js";
import { orUndefined } from "./or-undefined.js";
import { print, printable, printJson, warn } from "./terminal/output.js";

/** A failing opener exits at once. A successful opener may run as long as the browser, so the wait is limited. */
const PATIENCE_MILLISECONDS = 3000;

/** Where to write the page that shows `source`, so that the browser can read it. */
function pagePathFor(source: string, kind: string): string {
  // A browser installed as a snap has its own /tmp, and cannot read hidden files in the home folder.
  if (process.platform !== "linux" || !existsSync(join(homedir(), "snap")))
    return join(mkdtempSync(join(tmpdir(), "evolevel-")), `${kind}.html`);
  // Nothing clears this folder, so each source reuses one file name.
  const name = createHash("sha1").update(resolve(source)).digest("hex").slice(0, 8);
  return join(homedir(), "evolevel-pages", `${kind}-${name}.html`);
}

/** Under WSL the browser runs in Windows, where the file has a different path. */
function windowsAddressOf(page: string): string | undefined {
  if (!process.env.WSL_DISTRO_NAME) return undefined;
  return orUndefined(() => {
    const path = execFileSync("wslpath", ["-w", page], { encoding: "utf8", stdio: "pipe" }).trim();
    return `file:${path.startsWith("\\\\") ? "" : "///"}${encodeURI(path.replaceAll("\\", "/"))}`;
  });
}

function succeeds(opener: ChildProcess): Promise<boolean> {
  return new Promise((settle) => {
    const timer = setTimeout(settle, PATIENCE_MILLISECONDS, true);
    const end = (code: unknown): void => {
      clearTimeout(timer);
      settle(code === 0);
    };
    opener.once("error", end).once("exit", end);
  });
}

/** Warns if no browser opens. */
async function openPage(page: string): Promise<void> {
  const address = windowsAddressOf(page) ?? pathToFileURL(page).href;
  const { default: open } = await import("open");
  const isOpen = await open(address).then(succeeds, () => false);
  if (!isOpen) warn(`No browser could be opened; open ${address} in one.`);
}

/** Writes a command's page and prints its path. Without `out`, it also opens the page in a browser. */
export async function presentPage(
  html: string,
  kind: string,
  source: string,
  { out, json }: { readonly out?: string; readonly json?: boolean },
): Promise<void> {
  const page = out ?? pagePathFor(source, kind);
  replaceFile(page, html);
  if (json) printJson({ page });
  else print(`Wrote ${printable(page)}`);
  if (!out) await openPage(page);
}
