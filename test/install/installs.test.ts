import { execFile } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch-folder.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const TSC = join(ROOT, "node_modules", ".bin", "tsc");

/** A user's environment: nothing of the package manager or the workspace that runs this test. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|INIT_CWD|NODE_PATH)/.test(name)),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
};

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

async function tarballs(folder) {
  await run(ROOT, "npm", "run", "pack", "--", folder);
  return readdirSync(folder).map((name) => join(folder, name));
}

test.concurrent.for([
  ["the tarballs", tarballs, ["@evolevel/core", "@evolevel/cli/built-in-plugins"]],
  [
    "a git URL, which has the last commit",
    () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`],
    ["evolevel", "evolevel/built-in-plugins"],
  ],
])(
  "after an install from %s, everything works in an empty folder",
  { timeout: 400_000 },
  async ([, sources, [core, plugins]], { onTestFinished }) => {
    const cwd = scratchFolder(onTestFinished);
    writeFileSync(join(cwd, "package.json"), "{}");
    await run(cwd, "npm", "install", "--prefer-offline", ...(await sources(join(cwd, "tarballs"))));
    const evolevel = async (...args) =>
      JSON.parse(await run(cwd, join(cwd, "node_modules", ".bin", "evolevel"), ...args, "--json"));

    expect((await evolevel("run", "--generations", "10")).levels).toHaveLength(10);
    await evolevel("new", "hills");
    expect((await evolevel("check", "./hills")).findings.map(({ fault }) => fault)).toEqual(
      new Array(5).fill(undefined),
    );
    expect((await evolevel("run", "hills", "--plugin", "./hills", "--workers", "2")).levels).toHaveLength(10);
    expect(await run(join(cwd, "hills"), "npm", "test")).toContain("pass 2");
    expect(await run(join(cwd, "hills"), TSC)).toBe("");

    const program = `import { evolve, loadPlugins } from "${core}";
    console.log((await evolve(await loadPlugins(["${plugins}"]), { preset: "maze", stop: { generations: 2 } })).generations);`;
    writeFileSync(join(cwd, "program.mjs"), program);
    expect(await run(cwd, process.execPath, "program.mjs")).toBe("2\n");

    // esbuild refuses to bundle for a browser anything that imports Node.
    const contents = `import { evolve, registryOf } from "${core}/browser"; import plugins from "${plugins}";
    console.log((await evolve(registryOf(...plugins), { preset: "platformer", stop: { generations: 2 } })).generations);`;
    const outfile = join(cwd, "bundle.mjs");
    await build({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      platform: "browser",
      format: "esm",
      outfile,
    });
    expect(await run(cwd, process.execPath, outfile)).toBe("2\n");
  },
);
