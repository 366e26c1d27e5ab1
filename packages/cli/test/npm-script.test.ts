import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { BIN, evolevel } from "./support.js";

afterEach(() => vi.unstubAllEnvs());

/** What npm sets for a script of the workspace, and for the flags that it keeps. */
function npmEnv(script, kept = {}) {
  return {
    npm_lifecycle_event: script,
    npm_lifecycle_script: `node scripts/workspace.js ${script}`,
    ...Object.fromEntries(Object.entries(kept).map(([flag, value]) => [`npm_config_${flag}`, value])),
  };
}

function callBy(env, args) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  return call(scratchFolder(), args);
}

test.each([
  ["start", { seed: "true" }, "run 3", "npm start -- --seed 3"],
  ["start", { seed: "3" }, "run", "npm start -- --seed 3"],
  [
    "start",
    { seed: "true", checkpoint_every: "true" },
    "run 3 4",
    "npm start -- --seed <n> --checkpoint-every <n>",
  ],
  ["evolevel", { replay: "true" }, "verify a.txt", "npm run evolevel -- verify --replay"],
])("npm's %s, having kept %j, says what to type", async (script, kept, args, advice) => {
  const { code, stderr } = await callBy(npmEnv(script, kept), args);
  expect([code, stderr.split("as in: ")[1]]).toEqual([2, `${advice}\n`]);
});

test("--json works though npm kept it", async () => {
  expect((await callBy(npmEnv("evolevel", { json: "true" }), "show maze")).json().version).toBe(1);
});

test("the flags of another's script are not taken for ours", async () => {
  expect((await callBy(npmEnv("test", { set: "true" }), "show maze")).code).toBe(0);
});

test.skipIf(process.platform === "win32")(
  "a run is saved and unlocked when npm's shell dies",
  async ({ onTestFinished }) => {
    const cwd = scratchFolder();
    // The command after ours keeps any shell between, as dash always stays.
    const line = '"$0" "$1" run maze --size 9x9 --workers 1 --time 60s --out run --json; exit';
    const shell = spawn("sh", ["-c", line, process.execPath, BIN], {
      cwd,
      env: { ...process.env, ...npmEnv("start") },
    });
    onTestFinished(() => void shell.kill());
    let stdout = "";
    shell.stdout.on("data", (text) => {
      stdout += text;
    });
    shell.stderr.on("data", (text) => String(text).includes("generation 0") && shell.kill("SIGTERM"));
    await once(shell, "close");
    expect(JSON.parse(stdout).stoppedBy).toBe("aborted");
    expect(readdirSync(join(cwd, "run")).sort()).toEqual([
      "checkpoint.bin",
      "config.toml",
      "levels",
      "report.html",
      "stats.csv",
    ]);
  },
);

test("the command line refuses an old Node before it loads anything", async () => {
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, "old.cjs"),
    'Object.defineProperty(process.versions, "node", { value: "18.20.0" });',
  );
  expect(await evolevel(cwd, "list", { NODE_OPTIONS: "--require ./old.cjs" })).toMatchObject({
    code: 1,
    stderr: "error: This is Node 18.20.0, but evolevel needs Node 20 or later.\n",
  });
});
