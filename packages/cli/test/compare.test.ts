import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { call } from "./in-process.js";
import { contentsOf, fixture } from "./support.js";

const PLUGINS = [fixture("core/test/fixtures/bits.js"), fixture("cli/test/fixtures/interrupting.js")];
const LAMPS = { plugins: PLUGINS, preset: "bits", size: "8x2", population: 8, levels: 1 };
const STILL = { crossover: "none", initialisers: ["dark"], stop: { generations: 0 } };

/** A folder with a config of the lamps for each name. */
function configs(changes = { a: {}, b: { crossover: "none" } }) {
  const cwd = scratchFolder();
  for (const [name, change] of Object.entries(changes)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, `${name}.json`), JSON.stringify({ ...LAMPS, ...change }));
  }
  return cwd;
}

const read = (...path) => readFileSync(join(...path), "utf8");
const pageData = (folder) => JSON.parse(/id="data">(.*?)<\/script>/.exec(read(folder, "report.html"))[1]);

/** A run measures nearly 80 levels. */
const MID_SECOND_RUN = 115;

function afterLevels(levels, end) {
  globalThis.countdown = { levels, end };
  onTestFinished(() => {
    globalThis.countdown = undefined;
  });
}

test("each entry gets the runs of `run --runs`, and the page, the files and the JSON agree", async () => {
  const cwd = configs({ a: {}, "=dark": STILL, "<b>": { fitness: { weights: { lit: 2 } } } });
  const flags = "--runs 5 --seed 7 --generations 3 --json";
  const { entries, pairs, warnings } = (
    await call(cwd, `compare a.json =dark.json <b>.json ${flags} --out c`)
  ).json();
  const { runs, summary } = (await call(cwd, `run a.json ${flags} --out r`)).json();
  expect(entries[0]).toMatchObject({
    name: "a",
    values: runs.map(({ bestFitness }) => bestFitness),
    median: summary.median,
    interval: [summary.worst, summary.best],
  });
  expect(contentsOf(join(cwd, "c/1-a/run-02/levels"))).toEqual(contentsOf(join(cwd, "r/run-02/levels")));
  expect(pairs).toMatchObject([
    { a: "a", b: "=dark", effect: 1, isSameFitness: true },
    { a: "a", b: "<b>", effect: 0, isSameFitness: false },
    { a: "=dark", b: "<b>", effect: 0, isSameFitness: false },
  ]);
  const least = pairs.toSorted((one, other) => one.p - other.p)[0];
  expect(least.holmP).toBe(3 * least.p);
  expect(warnings[0]).toMatch(/^a and <b> do not have the same fitness function, .* in fitness.weights;/);
  expect(read(cwd, "c/runs.csv")).toContain(`\n'=dark,8,${entries[1].values[1]},3,`);
  expect(read(cwd, "c/pairs.csv")).toContain(`\na,'=dark,${pairs[0].p},${pairs[0].holmP},1,true\n`);

  expect(read(cwd, "c/report.html")).not.toContain("<b>");
  const { comparison, levels } = pageData(join(cwd, "c"));
  expect(comparison.tables[1].rows.map((row) => row.at(-1)).slice(1, 3)).toEqual([
    "a is higher",
    "not the same fitness",
  ]);
  expect(levels.slice(0, 3).map(({ fitness }) => fitness)).toEqual([
    summary.best,
    summary.median,
    summary.worst,
  ]);
  const curve = comparison.convergence.entries[1].median.filter((value) => value !== null);
  expect([curve[0], curve.at(-1)]).toEqual([0, entries[1].median]);
  expect(curve).toEqual(curve.toSorted((one, other) => one - other));
});

test("after Ctrl-C, the same command or resume keeps the finished runs, and ends with the bytes of two workers", async () => {
  const cwd = configs();
  const command = "compare a.json b.json --runs 2 --set fitness=counted --out";
  afterLevels(MID_SECOND_RUN, () => process.listeners("SIGINT").at(-1)());
  expect(await call(cwd, `${command} cut`)).toMatchObject({ code: 130, stdout: "" });
  expect(readdirSync(join(cwd, "cut/2-b/run-01")).sort()).toEqual([
    "checkpoint.bin",
    "config.toml",
    "stats.csv",
  ]);
  cpSync(join(cwd, "cut"), join(cwd, "copy"), { recursive: true });
  await call(cwd, `${command} whole --workers 2 --seed ${JSON.parse(read(cwd, "cut/comparison.json")).seed}`);

  for (const [folder, again] of Object.entries({ cut: command, copy: "resume" })) {
    const writtenAt = () => statSync(join(cwd, folder, "1-a/run-01/report.html")).mtimeMs;
    const before = writtenAt();
    expect((await call(cwd, `${again} ${folder}`)).stderr).toContain("Found 1 of 4 runs finished.");
    expect(writtenAt()).toBe(before);
    expect(contentsOf(join(cwd, folder))).toEqual(contentsOf(join(cwd, "whole")));
  }
});

test("a run that fails is named, and ends the comparison", async () => {
  afterLevels(MID_SECOND_RUN, () => {
    throw new Error("out of oil");
  });
  const { code, stderr } = await call(configs(), "compare a.json b.json --seed 4 --set fitness=counted");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/error: b, seed 4: .*out of oil.*\n$/)]);
});

test("a folder is refused to any other comparison, and left as it was", async () => {
  const cwd = configs();
  await call(cwd, "compare a.json b.json --runs 1 --seed 1 --out c");
  const before = contentsOf(join(cwd, "c"));
  const refusal = async (command) => {
    const { code, stderr } = await call(cwd, command);
    return code === 2 && stderr;
  };
  expect(await refusal("compare b.json a.json --runs 1 --out c")).toContain("another comparison, of a, b;");
  expect(await refusal("compare a.json b.json --runs 2 --seed 2 --out c")).toContain(
    "a differs in seed, runs;",
  );
  expect(await refusal("compare a.json b.json --runs 1 --evaluations 9 --out c")).toContain(
    "differs in stop;",
  );
  expect(await refusal("resume c --generations 20")).toContain("takes no --generations");
  expect(await refusal("compare a.json b.json --out c/1-a")).toContain("in use already");
  expect(await refusal("compare c --out c")).toContain("in use already");
  expect(contentsOf(join(cwd, "c"))).toEqual(before);

  writeFileSync(join(cwd, "c/2-b/run-01/result.json"), "{");
  expect(await refusal("resume c")).toContain("result.json: It is damaged");
  writeFileSync(
    join(cwd, "c/2-b/config.toml"),
    before["2-b/config.toml"].replace("levels = 1", "levels = 2"),
  );
  expect(await refusal("resume c")).toContain("b differs in levels;");
  writeFileSync(join(cwd, "c/comparison.json"), '{"version": 2}');
  expect(await refusal("resume c")).toContain("It has version 2");
});

test("a comparison stored in format 1 goes on, from a finished run and a checkpoint", async () => {
  const cwd = scratchFolder();
  cpSync(fixture("cli/test/fixtures/stored-comparisons/format-1"), cwd, { recursive: true });
  const { stderr, json } = await call(cwd, "resume . --json");
  expect(stderr).toContain("Found 1 of 2 runs finished.");
  expect(json().entries.map(({ values }) => values)).toEqual([[18], [18]]);
});

test("with no flag, unequal budgets become the least of them; with --generations they are warned of", async () => {
  const cwd = configs({ "x/a": {}, "y/a": { population: 4 } });
  const even = await call(cwd, "compare x/a.json y/a.json --runs 1 --seed 1 --json");
  expect(even.stderr).toContain("each gets the least of them, 52 evaluations");
  expect(even.json().entries.map(({ name }) => name)).toEqual(["x/a.json", "y/a.json"]);
  for (const { evaluations } of even.json().entries)
    expect(Math.abs(evaluations[0] - 56)).toBeLessThanOrEqual(4);

  const uneven = await call(cwd, "compare x/a.json y/a.json --runs 1 --seed 1 --generations 2");
  expect(uneven.stderr).toMatch(/did not get the same budget of evaluations: .*--evaluations evens that out/);
  expect(uneven.stderr).toContain("it needs --runs 4 or more");
});

test.each([
  [{ size: "8x3" }, "size"],
  [{ like: ["**__\n__**\n**__\n"] }, "like, fitness.weights"],
  [{ preset: "maze-direct", size: "8x8" }, "domain"],
])("%j is another fitness function", async (change, keys) => {
  const { stderr } = await call(
    configs({ a: {}, b: change }),
    "compare a.json b.json --runs 1 --generations 0",
  );
  expect(/since they differ in (.*);/.exec(stderr)[1].split(", ").sort()).toEqual(keys.split(", ").sort());
});

test.each([
  ["a.json", "Name another preset or config to compare a.json with."],
  ["a.json x", "x is a folder, but a.json is not;"],
  ["x x --checkpoint-every 2", "--checkpoint-every is only for presets and configs"],
  ["a.json a.json --axes lit,first", "--axes is only for folders of levels."],
  ["x --axes lit", "must be two metrics"],
  ["x", "x holds no level"],
  ["a.json a.json --set stop.generations=inf", "no budget in common"],
])("compare %s is refused", async (words, message) => {
  const { code, stderr } = await call(configs({ a: {}, "x/a": {} }), `compare ${words}`);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

/** A folder of levels for each name. */
function levelFolders(sets) {
  const cwd = scratchFolder();
  for (const [name, levels] of Object.entries(sets)) {
    mkdirSync(join(cwd, name), { recursive: true });
    for (const [place, text] of levels.entries()) writeFileSync(join(cwd, name, `${place}.txt`), text);
  }
  return cwd;
}

test("folders share their axes, which by default are the metrics that vary most", async () => {
  const cwd = levelFolders({ "=few": ["___\n__*\n", "___\n*__\n"], many: ["***\n***\n", "_*_\n*_*\n"] });
  const { entries, axes } = (
    await call(cwd, `compare =few many --plugin ${PLUGINS[0]} --workers 1 --out o --json`)
  ).json();
  expect(axes).toMatchObject([
    { metric: "lit", min: 1, max: 6 },
    { metric: "topLit", min: 0, max: 3 },
  ]);
  expect(entries).toMatchObject([
    { name: "=few", levels: 2, beaten: 1, cells: 1 },
    {
      name: "many",
      levels: 2,
      beaten: 2,
      cells: 2,
      points: [
        { x: 6, y: 3 },
        { x: 3, y: 1 },
      ],
    },
  ]);
  const [few, many] = pageData(join(cwd, "o")).comparison.range.entries.map(({ counts }) => counts);
  expect([few[0], many[4 * 12 + 4], many[143]]).toEqual([2, 1, 1]);
  expect(read(cwd, "o/expressive-range.csv")).toContain("\n'=few,'=few/1.txt,no route,1,0,0\n");
});

test("folders of two games, and a metric that they lack, are refused", async () => {
  const cwd = levelFolders({ lamps: ["_*_\n*_*\n"], maze: ["#####\n#S.E#\n#####\n"] });
  expect((await call(cwd, `compare lamps maze --plugin ${PLUGINS[0]}`)).stderr).toContain(
    "only levels of one game",
  );
  expect((await call(cwd, "compare maze --axes exitPth,plains")).stderr).toContain(
    'did you mean "exitPath"?',
  );
});

/** A meter that gives every level one value. It reads that anew each time, since shared threads keep it running. */
function writeMeter(cwd, value) {
  writeFileSync(join(cwd, "answer"), JSON.stringify({ judged: value }));
  writeFileSync(
    join(cwd, "judge.cjs"),
    'require("readline").createInterface(process.stdin).on("line", () => console.log(require("fs").readFileSync("answer", "utf8")));',
  );
}

const JUDGED = { meter: "node judge.cjs", fitness: { weights: { judged: 1 } }, stop: { generations: 1 } };

test("finished runs that a meter now scores otherwise are warned of", async () => {
  const cwd = configs({ a: JUDGED, b: JUDGED });
  const warnings = async () =>
    (await call(cwd, "compare a.json b.json --runs 1 --seed 1 --workers 1 --out c --json"))
      .json()
      .warnings.join();
  writeMeter(cwd, 1);
  await warnings();
  expect(await warnings()).not.toContain("has changed");
  writeMeter(cwd, 100);
  expect(await warnings()).toContain("The scoring of a has changed since 1 run of it finished");
});

test("an edited level does not get the meter's values that its run noted", async () => {
  const cwd = configs({ a: { ...JUDGED, levels: 2 } });
  writeMeter(cwd, 77);
  await call(cwd, "run a.json --seed 1 --workers 1 --out r");
  const noted = async (out) => {
    await call(cwd, `compare r --out ${out}`);
    return read(cwd, out, "expressive-range.csv").match(/,77\b/g).length;
  };
  expect(await noted("before")).toBe(2);
  writeFileSync(
    join(cwd, "r/levels/01.txt"),
    [...read(cwd, "r/levels/01.txt")].reverse().join("").trimStart(),
  );
  expect(await noted("after")).toBe(1);
});
