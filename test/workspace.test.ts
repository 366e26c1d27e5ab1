import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { faultOfNode } from "../scripts/machine.js";
import { scratchFolder } from "./support/scratch-folder.js";

test.each([
  ["18.20.8", false, false],
  ["20.18.3", true, false],
  ["20.19.0", true, true],
  ["21.7.3", true, false],
  ["22.11.0", true, false],
  ["22.12.0", true, true],
  ["24.0.0", true, true],
])("Node %s can start: %s, and can test: %s", (version, ...can) => {
  expect(["start", "test"].map((task) => faultOfNode(task, version) === undefined)).toEqual(can);
});

/** Returns a function that runs a task on a mocked machine, in a workspace whose npm only says what it was asked. */
function mockWorkspace() {
  const cwd = scratchFolder();
  cpSync(new URL("../scripts", import.meta.url), join(cwd, "scripts"), { recursive: true });
  for (const folder of ["node_modules/vitest", "packages"]) mkdirSync(join(cwd, folder), { recursive: true });
  writeFileSync(join(cwd, "node_modules/vitest/vitest.mjs"), 'console.error("vitest");');
  for (const file of ["pnpm-lock.yaml", "tsconfig.base.json"]) writeFileSync(join(cwd, file), "");
  writeFileSync(join(cwd, "package.json"), '{ "type": "module", "packageManager": "pnpm" }');
  writeFileSync(join(cwd, "npm-cli.js"), 'console.error(process.argv.slice(7, 9).join(" "));');
  return (task, node, arch = "x64") => {
    const mock = `Object.defineProperty(process.versions, "node", { value: "${node}" });
      Object.defineProperty(process, "arch", { value: "${arch}" });`;
    writeFileSync(join(cwd, "mock.cjs"), mock);
    const env = { npm_execpath: join(cwd, "npm-cli.js") };
    return spawnSync(process.execPath, ["-r", "./mock.cjs", "scripts/workspace.js", task], {
      cwd,
      env,
      encoding: "utf8",
    });
  };
}

test("the tests refuse an old Node before anything is installed", () => {
  expect(mockWorkspace()("test", "20.18.3")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: This is Node 20.18.3, but the tests need Node 20.19.*\n$/),
  });
});

test("another Node or another machine installs and builds again", () => {
  const run = mockWorkspace();
  const all = "install --frozen-lockfile\nexec turbo\nvitest\n";
  expect(run("test", "20.19.0").stderr).toBe(all);
  expect(run("test", "20.19.0").stderr).toBe("vitest\n");
  expect(run("test", "22.12.0").stderr).toBe(all);
  expect(run("test", "22.12.0", "arm64").stderr).toBe(all);
});
