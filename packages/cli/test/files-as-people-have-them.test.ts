import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { withinTime } from "../src/files/within-time.js";
import { call } from "./in-process.js";
import { fixture } from "./support.js";

const FILES = fixture("cli/test/fixtures/files");
const OTHER_LEGEND = "C=coin,B=brick,P=powerBlock,S=enemy";
const NUMBERS = "0=solid,1=brick,2=empty,4=coinBlock,5=enemy";

const expectedOf = (file) => file.replace(/\.\w+$/, ".expected.txt");

/** The level in its domain's fullest format, which shows its tiles and its marks. */
async function levelIn(file, ...flags) {
  const [{ domain }] = (await call(FILES, ["measure", "--json", file, ...flags])).json();
  return call(FILES, ["convert", file, "--to", domain === "maze" ? "maze" : "evolevel", ...flags]);
}

test.each([
  ["framed-maze.csv", "Guessed the entrance 1,0 and the exit 7,6 from the openings"],
  ["dash-maze.txt", "fits mario-ai as well"],
  ["open-edge.txt", "from its corners"],
  ["blank-cells.csv", "from its corners"],
  ["vglc-as-course.txt", "Read as vglc, but it fits course as well"],
  ["tmx-as-maze.tmx", "The level has no start."],
  ["fragment.map", "from its corners"],
  ["json-ends.json"],
  ["path-marks.txt", "Read x as a path"],
  ["ends-ab.txt"],
  ["ends-sg.txt"],
  ["csv-ends.csv"],
  ["x-walls.txt"],
  ["json-grid.json", "Took 1 for a wall"],
  ["float-grid.txt", "Took 1 for a wall"],
  ["spaced-cells.txt", "from its corners"],
  ["moving-ai.map", "from its corners"],
  ["post-walls.txt"],
  ["tmx.tmx"],
  ["tiled-compressed.tmj"],
])("%s is read as expected", async (file, warning) => {
  const { code, stdout, stderr } = await levelIn(file);
  expect([code, stdout]).toEqual([0, (await levelIn(expectedOf(file))).stdout]);
  if (warning) expect(stderr).toContain(warning);
  else expect(stderr).toBe("");
});

test.each([
  ["other-legend.txt", OTHER_LEGEND],
  ["space-sky.txt", "space=empty"],
  ["tile-numbers.json", `${NUMBERS},6=pipeTopLeft,7=pipeTopRight,8=pipeShaftLeft,9=pipeShaftRight`],
  ["tile-numbers.json", `${NUMBERS},6=pipeTop,7=pipeTopRight,8=pipeShaft,9=pipeShaftRight`],
  ["tile-numbers.json", `${NUMBERS},6=pipeTop,7=empty,8=pipeShaft,9=pipeShaft`],
])("%s asks for a legend, and is read as expected with %s", async (file, legend) => {
  expect(await call(FILES, ["measure", file])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--legend"),
  });
  expect((await levelIn(file, "--legend", legend)).stdout).toBe((await levelIn(expectedOf(file))).stdout);
});

test.each([
  ["round-trip.txt", "mario-ai"],
  ["tall-vglc.txt", "vglc"],
])("%s loses nothing as %s", async (file, format) => {
  const copy = join(scratchFolder(), file);
  expect(await call(FILES, ["convert", file, "--to", format, "--out", copy])).toMatchObject({
    code: 0,
    stderr: "",
  });
  expect((await levelIn(copy)).stdout).toBe((await levelIn(expectedOf(file))).stdout);
});

test("the figures and the verdicts are right, and a guess that lost is told", async () => {
  const measured = (
    await call(FILES, "measure --json framed-maze.csv dash-maze.txt json-ends.json vglc-as-course.txt")
  ).json();
  expect(measured.slice(0, 3).map(({ metrics }) => metrics.exitPath)).toEqual([16, 12, 16]);
  expect(measured[3].metrics.negativeSpace).toBeCloseTo(0.4497, 4);

  const lost = ["fragment.map", "end-in-wall.txt", "walled-in-start.txt", "enemy-over-start.txt"];
  const won = ["jump-through.txt", "hidden-block.txt", "path-marks.txt"];
  const { json, stderr } = await call(FILES, ["verify", "--json", "--workers", "1", ...lost, ...won]);
  expect(json().map(({ verdict }) => verdict)).toEqual([
    ...lost.map(() => "no route"),
    ...won.map(() => "beaten"),
  ]);
  expect(stderr).toMatch(/end-in-wall.txt: .* are walls; set them with "entrance: x,y"/);
  expect(stderr.match(/\S+(?=: It marks no start, so it was guessed at \d+,\d+)/g)).toEqual(lost.slice(2));
});

test.each(["--like", "--start", "--keep"])("a run's %s takes a legend", async (flag) => {
  const more = flag === "--keep" ? ["--redo", "0..2"] : [];
  const { json } = await call(FILES, [
    "show",
    flag === "--start" ? "platformer-grid" : "platformer",
    "--json",
    "--size",
    "20x16",
    "--legend",
    OTHER_LEGEND,
    ...more,
    flag,
    "other-legend.txt",
  ]);
  expect(String(json()[flag.slice(2)])).toContain("-----ooo------------\n-----BMB------------\n");
});

const FRAGILE = `
const fail = (level, width, who) => { if (level.width === width) throw new TypeError(who + " broke"); };
export default { name: "fragile", version: "1", apiVersion: 1, domains: { fragile: {
  description: "fails on some widths",
  legend: [{ name: "dot", symbol: "~", colour: "#000000" }],
  defaultSize: { width: 2, height: 1 },
  metrics: { size: "its width" },
  createMeter: () => (level, metrics) => { fail(level, 4, "meter"); metrics.size = level.width; },
  referee: {
    solve(level) { fail(level, 5, "referee"); return { verdict: "beaten", progress: 1, solution: "" }; },
    replay: () => true,
    playtest(level) { fail(level, 5, "referee"); return { winRate: 1, difficulty: 0, deaths: [] }; },
  },
  formats: { waves: {
    fit: (text) => Number(text.startsWith("~")),
    read(text) { const level = { width: text.length, height: 1, tiles: new Uint8Array(text.length) }; fail(level, 3, "reader"); return level; },
    write: ({ width }) => "~".repeat(width),
  } },
} } };`;

test.each([
  ["measure", ["3.txt: reader broke", "4.txt: meter broke"], ["5.txt", "6.txt"]],
  ["verify --workers 1", ["3.txt: reader broke", "5.txt: .*referee broke"], ["4.txt", "6.txt"]],
  ["playtest --workers 1", ["3.txt: reader broke", "5.txt: .*referee broke"], ["4.txt", "6.txt"]],
  [
    "convert --to svg --solution --out out",
    ["3.txt: reader broke", "5.txt: .*referee broke"],
    ["4.txt", "6.txt"],
  ],
])("in %s, a plug-in that throws on one file hides no other", async (command, errors, files) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "fragile.mjs"), FRAGILE);
  for (const width of [3, 4, 5, 6]) writeFileSync(join(cwd, `${width}.txt`), "~".repeat(width));
  const { code, json, stderr } = await call(
    cwd,
    `${command} 3.txt 4.txt 5.txt 6.txt --json --plugin ./fragile.mjs`,
  );
  expect([code, json().map(({ file }) => file)]).toEqual([1, files]);
  expect(stderr).toMatch(new RegExp(`^${errors.map((error) => `error: ${error}.*\n`).join("")}$`));
});

test("a reader or a meter that hangs is ended", () => {
  const hang = () => {
    for (;;);
  };
  expect(() => withinTime("meter", hang, 0.05)).toThrow("Its meter gave no answer in 0.05 s.");
  expect(withinTime("meter", () => 7)).toBe(7);
});
