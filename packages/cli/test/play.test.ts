import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { fixture } from "./support.js";

const onLinux = test.runIf(process.platform === "linux");

afterEach(() => vi.unstubAllEnvs());

const writeProgram = (path, script) => writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });

/** A home folder with a level, where the browser is a script. */
function machine(browser) {
  const home = scratchFolder();
  writeFileSync(join(home, "a.txt"), "--------\nm------v\nXXXXXXXX\n");
  writeProgram(join(home, "browser"), browser);
  const own = {
    HOME: home,
    TMPDIR: home,
    BROWSER: join(home, "browser"),
    PATH: `${home}:${process.env.PATH}`,
  };
  for (const name of Object.keys(process.env))
    if (/^XDG_|DISPLAY|DESKTOP|SESSION|^WSL/.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(own)) vi.stubEnv(name, value);
  return home;
}

onLinux("play says when no browser opens", async () => {
  const { code, stderr, json } = await call(machine("exit 1"), "play a.txt --json");
  expect([code, stderr]).toEqual([
    0,
    `warning: No browser could be opened; open file://${json().page} in one.\n`,
  ]);
  expect(existsSync(json().page)).toBe(true);
});

onLinux("where there are snaps, the browser gets a page in a visible folder at home", async () => {
  const home = machine('echo "$1" > "$HOME/opened"');
  mkdirSync(join(home, "snap"));
  const { stderr, json } = await call(home, "play a.txt --json");
  expect([stderr, dirname(json().page)]).toEqual(["", join(home, "evolevel-pages")]);
  expect(readFileSync(join(home, "opened"), "utf8")).toContain(json().page);
});

onLinux.each([
  ["\\\\wsl.localhost\\Ubuntu\\tmp\\play.html", "file://wsl.localhost/Ubuntu/tmp/play.html"],
  ["C:\\My pages\\play.html", "file:///C:/My%20pages/play.html"],
])("under WSL, the page at %s is opened as %s", async (path, address) => {
  const home = machine("exit 1");
  writeProgram(join(home, "wslpath"), `printf '%s\\n' '${path}'`);
  vi.stubEnv("WSL_DISTRO_NAME", "Ubuntu");
  expect((await call(home, "play a.txt")).stderr).toContain(`open ${address} in one.`);
});

test("play loads the plug-ins of a run folder", async () => {
  const cwd = scratchFolder();
  await call(cwd, `run bits --plugin ${fixture("core/test/fixtures/bits.js")} --levels 1 --out bits`);
  expect(await call(cwd, "play bits --out page.html")).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(join(cwd, "page.html"), "utf8")).toContain('"lamps"');
});
