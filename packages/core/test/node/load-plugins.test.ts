import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { evolve, InputError, loadPlugins } from "@evolevel/core";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch-folder.js";
import { BITS } from "../support.js";

function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const plugin = (parts = "") => `export default { name: "mine", apiVersion: 1, ${parts} };`;

test("a plug-in loads by file, by folder and by package name", async () => {
  const manifest = JSON.stringify({ name: "mine", exports: { import: "./lib/main.mjs" } });
  const folder = folderWith({
    "node_modules/mine/package.json": manifest,
    "node_modules/mine/lib/main.mjs": plugin(),
  });
  for (const specifier of ["./node_modules/mine/lib/main.mjs", "./node_modules/mine", "mine"]) {
    const { plugins } = await loadPlugins([specifier], folder);
    expect(plugins.map(({ name }) => name)).toEqual(["mine"]);
  }
});

test("a .js plug-in may be an ES module in a CommonJS package, with its own imports, also on workers", async () => {
  const folder = folderWith({
    "package.json": '{ "type": "commonjs" }',
    "lib/light.js": 'export const light = { description: "", create: () => (g) => g.fill(1) };',
    "lib/mine.js": `import { light } from "./light.js";\n${plugin("operators: { bits: { mutations: { light } } }")}`,
    "lib/old.js": 'module.exports = { name: "old", apiVersion: 1 };',
  });
  const registry = await loadPlugins([BITS, "./lib/mine.js", "./lib/old.js"], folder);
  expect(registry.plugins.map(({ name }) => name)).toEqual(["bits", "mine", "old"]);
  const config = { preset: "bits", mutations: ["light"], stop: { generations: 1 } };
  expect((await evolve(registry, config, { workers: 2 })).bestFitness).toBe(64);
});

test("a plug-in adds an operator to another's encoding, and workers run it", async () => {
  const operators = `operators: { bits: { mutations: { light: { description: "", create: () => (g) => g.fill(1) } } } }`;
  const registry = await loadPlugins(["./mine.mjs", BITS], folderWith({ "mine.mjs": plugin(operators) }));
  expect(registry.operatorsOf("bits").mutations.names).toEqual(["flip", "light"]);
  const config = { preset: "bits", mutations: ["light"], stop: { generations: 1 } };
  expect((await evolve(registry, config, { workers: 2 })).bestFitness).toBe(64);
});

test.each([
  ["a missing module", undefined, /^Cannot find the plug-in \.\/mine\.mjs: there is no .*mine\.mjs\.$/],
  ["a module that throws", 'throw new Error("no luck")', "The plug-in ./mine.mjs failed to load: no luck"],
  [
    "no default export",
    "export const name = 1",
    /^\.\/mine\.mjs is not a plug-in: its default export must be/,
  ],
  [
    "another API version",
    plugin("apiVersion: 2"),
    "was written for API version 2, but this evolevel has version 1.",
  ],
  [
    "a part without its function",
    plugin('selections: { mine: { description: "" } }'),
    "In the plug-in ./mine.mjs, selections.mine.create is missing, but must be a function.",
  ],
  [
    "a name that is taken",
    plugin('presets: { bits: { description: "", config: {} } }'),
    'The plug-ins "bits" and "mine" both bring the preset "bits"; rename one.',
  ],
  ["operators for an unknown encoding", plugin("operators: { nothing: {} }"), 'needs the encoding "nothing"'],
])("%s is refused", async (_name, source, message) => {
  const loading = loadPlugins([BITS, "./mine.mjs"], folderWith(source ? { "mine.mjs": source } : {}));
  await expect(loading).rejects.toThrow(InputError);
  await expect(loading).rejects.toThrow(message);
});
