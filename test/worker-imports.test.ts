import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { evolevel } from "../packages/cli/test/support.js";
import { compiledExample } from "./support/compiled-example.js";
import { scratchFolder } from "./support/scratch-folder.js";

const WALL_LIST = compiledExample("wall-list");

/** Has each thread but the main one note the files that it has loaded, whenever it loads another. */
const SPY = `const { isMainThread } = require("node:worker_threads");
if (!isMainThread) {
  const session = new (require("node:inspector").Session)();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => require("node:fs").appendFileSync("loaded.txt", params.url + "\\n"));
  session.post("Debugger.enable");
}`;

/** The source files of all that a run's worker loads, by the bundles' source maps. */
async function sourcesLoadedBy(args, files = {}) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries({ ...files, "spy.cjs": SPY }))
    writeFileSync(join(cwd, name), text);
  const words = `run ${args} --seed 1 --population 20 --generations 2 --levels 1 --workers 1 --plugin ${WALL_LIST}`;
  expect(await evolevel(cwd, words, { NODE_OPTIONS: "--require ./spy.cjs" })).toMatchObject({ code: 0 });
  return readFileSync(join(cwd, "loaded.txt"), "utf8")
    .split("\n")
    .filter((url) => url.startsWith("file:"))
    .map((url) => fileURLToPath(url))
    .flatMap((file) =>
      existsSync(`${file}.map`)
        ? JSON.parse(readFileSync(`${file}.map`, "utf8")).sources.map((source) =>
            resolve(dirname(file), source),
          )
        : file,
    );
}

const NEVER =
  /\/(art|player|drawing|viewer|maps|tiled|zod|fflate)\/|wall-list|research-formats|ascii|binary\.ts/;

test("a worker of a platformer run loads no art, no other game, and only the formats that runs write", async () => {
  const sources = await sourcesLoadedBy("--size 40x16");
  expect(sources).toContainEqual(expect.stringContaining("platformer/src/formats/course.ts"));
  expect(
    sources.filter((file) => NEVER.test(file) || /packages\/(maze|tiles|encoding-grid)/.test(file)),
  ).toEqual([]);
});

test("a worker loads no reader for the user's levels, whatever their format", async () => {
  const config = 'preset = "maze-direct"\nsize = "7x7"\nstart = ["maze 7 by 7\\nwall 1,0\\n"]\n';
  const sources = await sourcesLoadedBy("own.toml", { "own.toml": config });
  expect(sources).toContainEqual(expect.stringContaining("maze/src/formats/maze.ts"));
  expect(sources.filter((file) => NEVER.test(file) || file.includes("packages/platformer"))).toEqual([]);
});
