import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { evolevel } from "./support.js";

const root = scratchFolder(afterAll);

/** A new package, with some of its source replaced. */
async function scaffolded(from = "", to = "") {
  const cwd = mkdtempSync(join(root, "case-"));
  await call(cwd, "new hills");
  const path = join(cwd, "hills", "src", "index.ts");
  const source = readFileSync(path, "utf8");
  expect(source).toContain(from);
  writeFileSync(path, source.replace(from, to));
  return cwd;
}

// These run while the operator that never returns is waited for.
test.concurrent("a new package runs at once, gives levels that can be beaten, and passes check", async () => {
  const cwd = mkdtempSync(join(root, "case-"));
  expect((await evolevel(cwd, "new hills")).code).toBe(0);
  const { levels } = (
    await call(cwd, "run hills --plugin ./hills --seed 1 --generations 10 --levels 3 --json")
  ).json();
  expect((await call(cwd, ["verify", ...levels])).code).toBe(0);
  expect(await call(cwd, "check ./hills --cases 10")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("6 checks, 0 faults."),
  });
});

test.concurrent.each([
  [
    "uses Math.random",
    "const first = random.below(genome.length)",
    "const first = Math.floor(Math.random() * 9)",
    'The mutation "reshape" calls Math.random',
  ],
  [
    "writes to a parent",
    "second[x] = mother[x]",
    "mother[x] = 0",
    'The crossover "one-point" writes to a parent.',
  ],
  [
    "makes a floating pipe",
    "put(0, 1, START);",
    "put(0, 1, START); if (genome[8] === 0) put(8, 3, 6);",
    'The mutation "reshape" breaks the invariant "a pipe stands on a solid tile".',
  ],
])("check catches a plug-in that %s, with a case that repeats", async (_name, from, to, message) => {
  const cwd = await scaffolded(from, to);
  const { code, stdout } = await call(cwd, "check ./hills --cases 10");
  expect([code, stdout]).toEqual([1, expect.stringContaining(message)]);
  expect(stdout).toMatch(
    /The smallest case found:\n +encoding hills at \d+x\d+\n +initialiser flat, seed \d/,
  );
  const [, again] = /To repeat: evolevel (.*)/.exec(stdout);
  expect((await call(cwd, again)).stdout).toBe(stdout);
});

test.concurrent("check catches an operator that never returns", async () => {
  // It blocks without yielding, as a busy loop would, but leaves the processor to other tests.
  const loop = "for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);";
  const cwd = await scaffolded("const first = random.below(genome.length)", `${loop} const first = 0`);
  expect(await evolevel(cwd, "check ./hills --cases 10 --hang-seconds 1")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('The mutation "reshape" does not return within 1 s.'),
  });
});

/** A folder with mine.mjs, a plug-in with the given keys. */
function withPlugin(keys) {
  const cwd = mkdtempSync(join(root, "case-"));
  writeFileSync(join(cwd, "mine.mjs"), `export default { name: "mine", apiVersion: 1, ${keys} };`);
  return cwd;
}

test("check catches a preset that differs between one worker and two", async () => {
  const score = "(metrics) => metrics.exitPath + globalThis.salt";
  const create = `() => { globalThis.salt ??= performance.now(); return { metrics: ["exitPath"], score: ${score} }; }`;
  const preset = '{ description: "", config: { preset: "maze-direct", fitness: "salted" } }';
  const cwd = withPlugin(
    `fitnessFunctions: { salted: { description: "", create: ${create} } }, presets: { salted: ${preset} }`,
  );
  expect(await call(cwd, "check mine.mjs --cases 2")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("different results on one worker and on two"),
  });
});

test("a misspelt key is warned of once by any command, and fails check", async () => {
  const cwd = withPlugin("operator: {}");
  const stderr =
    'warning: The plug-in "mine" has the unknown key "operator", which is ignored; did you mean "operators"?\n';
  expect(await call(cwd, "list presets --plugin ./mine.mjs")).toMatchObject({ code: 0, stderr });
  expect(await call(cwd, "show maze --plugin ./mine.mjs")).toMatchObject({ code: 0, stderr });
  expect(await call(cwd, "check mine --plugin ./mine.mjs")).toMatchObject({
    code: 1,
    stderr,
    stdout: expect.stringContaining('FAULT  key "operator"'),
  });
  expect(await call(cwd, "list presets")).toMatchObject({ code: 0, stderr: "" });
});

test("the command that repeats a fault carries the size and the effort", async () => {
  const stray = '{ description: "", create: () => (genome) => { genome[0] = 2; } }';
  const cwd = withPlugin(`operators: { "maze-direct": { mutations: { stray: ${stray} } } }`);
  const { stdout } = await call(cwd, "check mine.mjs --size 9x8 --effort 0.1 --measures 6");
  expect(stdout).toContain("encoding maze-direct at 9x8");
  expect(stdout).toContain("Measuring is slow, so 2 of");
  expect(stdout).toContain("check mine.mjs --seed 1 --cases 40 --effort 0.1 --size 9x8 --measures 6\n");
});

test.each([
  ["export default plugin;", "export { plugin };", "./hills is not a plug-in: its default export must be"],
  [
    "presets: {",
    'presets: { maze: { description: "", config: {} },',
    'The plug-ins "@evolevel/maze" and "hills" both bring the preset "maze"',
  ],
  ["apiVersion: 1", "apiVersion: 2", "The plug-in ./hills was written for API version 2"],
  [
    "const SOLID = 1;",
    'import "./missing.js";',
    "The plug-in ./hills failed to load: Cannot find module './missing.js'",
  ],
  ["const SOLID = 1;", "const SOLID = ;", "The plug-in ./hills failed to load: "],
])("a package with %s changed to %s is refused", async (from, to, message) => {
  const { code, stderr } = await call(await scaffolded(from, to), "check ./hills");
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: [^\n]+\n$/)]);
  expect(stderr).toContain(message);
});

test.each([
  ["new hills", "hills is in use already"],
  ["new maze", "is that of a built-in preset"],
  ["new 2d", "must begin with a letter"],
  ["check ./hills --size 3x3", 'size is 3x3, but the encoding "hills" makes levels from 16x10'],
  ["check ./hills --effort 0", '--effort is "0", but must be a number above 0.'],
  ["check ./valleys", "Cannot find the plug-in ./valleys"],
])("%s is refused", async (args, message) => {
  expect(await call(await scaffolded(), args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
