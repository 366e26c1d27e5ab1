import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import RELEASED from "../fixtures/released-exports.json" with { type: "json" };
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
  ["the tarballs", tarballs, ["@evolevel/core", "@evolevel/cli/built-in-plugins", "@evolevel"]],
  [
    "a git URL, which has the last commit",
    () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`],
    ["evolevel", "evolevel/built-in-plugins", "evolevel"],
  ],
])(
  "after an install from %s, everything works in an empty folder",
  { timeout: 400_000 },
  async ([, sources, [core, plugins, scope]], { onTestFinished }) => {
    const cwd = scratchFolder(onTestFinished);
    await run(cwd, "npm", "init", "-y");
    await run(cwd, "npm", "install", "--prefer-offline", ...(await sources(join(cwd, "tarballs"))));
    const evolevel = async (...args) =>
      JSON.parse(await run(cwd, join(cwd, "node_modules", ".bin", "evolevel"), ...args, "--json"));

    const { levels } = await evolevel("run", "--generations", "10", "--workers", "2");
    expect(levels).toHaveLength(10);
    const textOf = (file) => readFileSync(join(cwd, file), "latin1");
    expect(textOf(levels[0].replace(/txt$/, "png"))).toMatch(/^.PNG/);
    for (const [format, start] of [
      ["tmx", "<?xml"],
      ["png", "PNG"],
      ["svg", "<svg"],
    ]) {
      await evolevel("convert", levels[0], "--to", format, "--out", `level.${format}`);
      expect(textOf(`level.${format}`).slice(0, 10)).toContain(start);
    }
    expect((await evolevel("playtest", "level.tmx"))[0].winRate).toBeGreaterThan(0);
    expect(textOf((await evolevel("play", levels[0], "--out", "play.html")).page)).toContain("<script");
    expect(textOf((await evolevel("studio", "--out", "studio.html")).page)).toContain("Suggestions");

    const presets = '{ mine: { description: "", config: { preset: "maze", stop: { generations: 1 } } } }';
    writeFileSync(
      join(cwd, "mine.js"),
      `export default { name: "mine", apiVersion: 1, presets: ${presets} };`,
    );
    expect((await evolevel("run", "mine", "--plugin", "./mine.js", "--workers", "2")).generations).toBe(1);

    await evolevel("new", "hills");
    expect((await evolevel("check", "./hills")).findings.map(({ fault }) => fault)).toEqual(
      new Array(6).fill(undefined),
    );
    expect((await evolevel("run", "hills", "--plugin", "./hills", "--workers", "2")).levels).toHaveLength(10);
    expect(await run(join(cwd, "hills"), "npm", "test")).toContain("pass 2");
    expect(await run(join(cwd, "hills"), TSC)).toBe("");

    const program = `import { evolve, loadPlugins } from "${core}";
    console.log((await evolve(await loadPlugins(["${plugins}"]), { preset: "maze", stop: { generations: 2 } })).generations);`;
    writeFileSync(join(cwd, "program.mjs"), program);
    expect(await run(cwd, process.execPath, "program.mjs")).toBe("2\n");

    const inPath = (path) =>
      scope === "evolevel" ? `evolevel/${path}`.replace(/\/(core|cli)\b/, "") : `@evolevel/${path}`;
    const released = Object.entries(RELEASED).map(
      ([path, names]) =>
        `export { ${names.split(" ").map((name) => `${name} as "${path} ${name}"`)} } from "${inPath(path)}";`,
    );
    const drawing = `import { renderTileset } from "${scope}/viewer"; process.stdout.write(renderTileset().png.join());`;
    writeFileSync(join(cwd, "released.mjs"), [...released, drawing].join("\n"));
    expect(await run(cwd, process.execPath, "released.mjs")).toBe(
      readFileSync(join(cwd, "evolevel-platformer.png")).join(),
    );

    cpSync(join(ROOT, "examples", "dungeon"), join(cwd, "dungeon"), { recursive: true });
    const { folder } = await evolevel("run", "dungeon", "--plugin", "./dungeon", "--generations", "30");
    expect(textOf(join(folder, "report.html"))).toContain(".hasKey");

    // It is both JavaScript and TypeScript. A type that did not resolve would be `any`, and allow the wrong uses.
    const others = [
      "platformer",
      "platformer/physics",
      "maze",
      "maze/rules",
      "tiles",
      "encoding-de",
      "encoding-grid",
      "studio",
      "cluster",
    ];
    const typed = `import { renderSvg } from "${scope}/viewer"; import all from "${plugins}";
    ${others.map((name, i) => `import * as m${i} from "${scope}/${name}";`).join("")}
    export const wrong = () => [
      // @ts-expect-error
      renderSvg({ level: 1, domain: "", legend: [] }),
      // @ts-expect-error
      m0.default.nothing,
      // @ts-expect-error
      all[0].nothing,
    ];
    export const facts = [typeof renderSvg, all.includes(m0.default), [${others.map((_, i) => `m${i}`)}].length];`;
    for (const file of ["typed.mts", "typed.mjs"]) writeFileSync(join(cwd, file), typed);
    const facts = 'import("./typed.mjs").then(({ facts }) => console.log(facts.join()))';
    expect(await run(cwd, process.execPath, "-e", facts)).toBe(`function,true,${others.length}\n`);
    expect(
      await run(cwd, TSC, "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "typed.mts"),
    ).toBe("");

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
