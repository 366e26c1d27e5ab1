import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { newPage } from "../../../test/support/chromium.js";
import { scratchFolder } from "../../../test/support/scratch-folder.js";
import { openStudio } from "../../../test/support/studio.js";
import { call } from "./in-process.js";
import { fixture } from "./support.js";

const ICE = fixture("../examples/ice/ice.toml");
const COLLECTION = `A small set
###########

; Straight
#####
#@$.#
#####
Author: nobody

; Ragged
  #####
###   #
#@ $ .#
####  #
   ####

'Packed'
6#|#p-b.#|#2-B-#|6#
`;

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return { cwd, run: (args) => call(cwd, args), read: (name) => readFileSync(join(cwd, name), "utf8") };
}

async function openPage(context, path) {
  const page = await newPage(context);
  await page.goto(pathToFileURL(path).href);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  const keys = { l: "ArrowLeft", r: "ArrowRight", u: "ArrowUp", d: "ArrowDown", z: "u" };
  /** Holds each key for longer than a tick, as a person may. */
  return async (letters) => {
    for (const letter of letters.toLowerCase()) {
      await page.keyboard.down(keys[letter]);
      await page.clock.runFor(150);
      await page.keyboard.up(keys[letter]);
    }
    return page.locator(".player").evaluate(({ dataset: { status, x } }) => `${status} at ${x}`);
  };
}

test.each([
  ["set.xsb", COLLECTION, ""],
  ["set.txt", COLLECTION.replaceAll("\n", "\r\n"), " --config sokoban"],
])("every level of the collection %s is read, or one by its number or title", async (name, text, flag) => {
  const { run } = folderWith({ [name]: text });
  const { json, stderr } = await run(`measure ${name} --json${flag}`);
  expect(stderr).toBe("");
  expect(
    json().map(({ file, format, metrics: { pushes, moves, regions } }) => [
      file,
      format,
      pushes,
      moves,
      regions,
    ]),
  ).toEqual([
    [`${name}#1`, "xsb", 1, 1, 1],
    [`${name}#2`, "xsb", 2, 3, 1],
    [`${name}#3`, "xsb", 1, 2, 1],
  ]);
  for (const pick of ["2", "Ragged"])
    expect((await run(`verify ${name}#${pick} --json${flag}`)).json()).toMatchObject([{ solution: "rRR" }]);
  expect(await run(`verify ${name}#Raged${flag}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('from 1 to 3, or a title; did you mean "Ragged"?'),
  });
});

const boardOf = (gap) => `#####${"#".repeat(gap)}\n#@${" ".repeat(gap)}$.#\n#####${"#".repeat(gap)}`;

test.each([
  [
    "comments under the boards",
    `My set\n\n${boardOf(0)}\n; One\n\n${boardOf(1)}\n; Two\n\n${boardOf(2)}\n; Three\n`,
    "Two",
  ],
  [
    "a stray title at the end",
    `; One\n${boardOf(0)}\n\n; Two\n${boardOf(1)}\n\n; Three\n${boardOf(2)}\n\nTitle: Four`,
    "Two",
  ],
  [
    "further comments and colons",
    `; One\n; 2020\n${boardOf(0)}\n\n; Level 2: Hall\n; 2020\n${boardOf(1)}\n`,
    "Level 2: Hall",
  ],
  ["headings that start with #", `#1\n${boardOf(0)}\n#2\n${boardOf(1)}\n\n## Last\n${boardOf(2)}\n`, "2"],
  [
    "solutions between them",
    `One\n${boardOf(0)}\nSolution:\nR\n\nTwo\n\n${boardOf(1)}\nSolution:\nrR\n`,
    "Two",
  ],
  ["a level a line", "5#|#@$.#|5#\n2(3#)|#p-b.#|6#\n", "2"],
])("the second level is found in a collection with %s", async (_, text, name) => {
  const { json, stderr } = await folderWith({ "set.xsb": text }).run(["verify", `set.xsb#${name}`, "--json"]);
  expect([stderr, json()[0].solution]).toEqual(["", "rR"]);
});

test.each([
  ["#######\n#@$ . #\n#     # ; note\n#$   .#\n#######", 'Line 7, column 9 holds ";"'],
  ["#######\n#@$ . #\n#     x\n#######", 'Line 7, column 7 holds "x"'],
  ["\t###\n#@$ .#\n######", 'Line 5, column 1 holds "\\t"'],
  ["\t######\n\t#@$ .#\n\t######", 'Line 5, column 1 holds "\\t"'],
  [`${boardOf(0)}\n${boardOf(1)}`, "It has 2 players"],
])(
  "a faulty level of a collection is refused at its line, and never cut short or skipped: %j",
  async (board, message) => {
    const { code, stderr, json } = await folderWith({ "set.xsb": `${boardOf(0)}\n\n${board}\n` }).run(
      "verify set.xsb --json",
    );
    expect([code, stderr, json().length]).toEqual([2, expect.stringContaining(`set.xsb#2: ${message}`), 1]);
  },
);

test("titles under their boards are found too", async () => {
  const { run } = folderWith({
    "set.sok": "1\n#####\n#@$.#\n#####\nTitle: One\n\n2\n######\n#@ $.#\n######\nTitle: Two\n",
  });
  expect((await run("verify set.sok#Two --json")).json()).toMatchObject([{ solution: "rR" }]);
});

test("a collection is split into files, joined again, and never overwritten", async () => {
  const { cwd, run, read } = folderWith({ "set.xsb": COLLECTION });
  await run("convert set.xsb --to xsb --out parts");
  expect(readdirSync(join(cwd, "parts"))).toEqual(["set-1.xsb", "set-2.xsb", "set-3.xsb"]);
  await run("convert set.xsb --out again.sok");
  expect(read("again.sok")).toContain("; Ragged\n\n#######\n###   #\n#@ $ .#\n####  #\n#######\n\n; Packed");
  expect((await run("verify parts again.sok --json")).json()).toHaveLength(6);
  for (const source of ["set.xsb", "set.xsb#2"])
    expect((await run(`convert ${source} --out set.xsb`)).code).toBe(2);
  expect(read("set.xsb")).toBe(COLLECTION);
});

test.each([
  ["#####\n#@x.#\n#####\n", 2, 'Line 2, column 3 holds "x"'],
  ["######\n#@$$.#\n######\n", 1, "It has more boxes (2) than targets (1)."],
  ["#####\n# $.#\n#####\n", 1, "It has no player."],
  ["#####\n#@$. \n#####\n", 0, "Its outer wall has a gap"],
  ["#####\n#@$.#\n9999#\n", 2, "larger than the limit of 1000x1000"],
])("%j gets a message that names the cause", async (text, code, message) => {
  const result = await folderWith({ "a.xsb": text }).run("verify a.xsb");
  expect([result.code, result.stderr]).toEqual([code, expect.stringContaining(message)]);
});

test("a sokoban run writes XSB with solutions that replay, and can start from and keep its levels", async () => {
  const { run, read } = folderWith({});
  const quick = "run sokoban --seed 1 --generations 15 --levels 2";
  await run(`${quick} --out run`);
  expect(read("run/levels/01.txt")).toMatch(/^#{10}\n(#[ #.$*@+]{8}#\n){8}#{10}\n$/);
  const { solution } = JSON.parse(read("run/levels/01.solution.json"));
  const [{ metrics }] = (await run("measure run --json")).json();
  expect(solution.replace(/[lurd]/g, "")).toMatch(new RegExp(`^[LURD]{${metrics.pushes}}$`));
  expect((await run("verify run --replay")).code).toBe(0);
  await run("convert run --out all.xsb");
  await run("convert all.xsb#1 --out first.tmx");
  expect((await run("measure first.tmx --json")).json()).toMatchObject([{ metrics }]);
  expect((await run(`${quick} --start all.xsb --out started`)).code).toBe(0);
  await run(`${quick} --keep all.xsb#1 --redo 5..9 --out kept`);
  const left = (file) => read(file).replace(/.{5}$/gm, "");
  expect(left("kept/levels/01.txt")).toBe(left("run/levels/01.txt"));
});

test("the ice puzzle of the manual gives long levels that can be played to the end", async (context) => {
  const { cwd, run, read } = folderWith({});
  expect(
    (await run(["run", ICE, "--seed", "1", "--generations", "60", "--out", "run"])).stderr,
  ).not.toContain("warning");
  const moves = (await run("measure run --json")).json().map(({ metrics }) => metrics.moves);
  expect(moves).toHaveLength(10);
  expect(Math.min(...moves)).toBeGreaterThan(12);
  const press = await openPage(context, join(cwd, "run", "report.html"));
  expect(await press(JSON.parse(read("run/levels/01.solution.json")).solution)).toMatch(/^won/);
});

test("a game with roles delivers no level that cannot be won", async () => {
  const { cwd, run } = folderWith({ "sealed.txt": "#####\n#@#>#\n#####\n#...#\n#####\n" });
  const { code } = await run([
    "run",
    ICE,
    ..."--size 5x5 --keep sealed.txt --redo 1..3,3..3 --generations 2 --out run".split(" "),
  ]);
  expect([code, readdirSync(join(cwd, "run")).includes("levels")]).toEqual([1, false]);
  expect((await run(["show", ICE, "--json"])).json().delivery.beaten).toBe(true);
});

test("a Sokoban level is played with undo, and gets a verdict and suggestions in the studio", async (context) => {
  const { cwd, run } = folderWith({ "a.xsb": "#######\n#@$  .#\n#     #\n#     #\n#     #\n#######\n" });
  await run("play a.xsb --out play.html");
  const press = await openPage(context, join(cwd, "play.html"));
  expect(await press("rrz")).toBe("playing at 2");
  expect(await press("rr")).toBe("won at 4");

  const { expectVerdict, drag, searched } = await openStudio(
    context,
    cwd,
    "a.xsb --seed 1 --set stop.generations=10",
  );
  await expectVerdict("Can be beaten");
  await searched();
  await drag(6, [3, 1]);
  await expectVerdict("No route");
});
