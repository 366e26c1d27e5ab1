import { readFileSync } from "node:fs";
import { resolveConfig } from "@evolevel/core/browser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openFile } from "../src/files/open-file.js";
import { formatProject, parseProject } from "../src/files/project-file.js";
import { saversOf } from "../src/files/save-files.js";
import { adopt, moveMark, moveTile, paint, setLocks } from "../src/project/edits.js";
import { History } from "../src/project/history.js";
import { newProject } from "../src/project/new-project.js";
import { paletteOf } from "../src/project/project.js";
import { formatRange, freeRegions, parseRange, tilesIn } from "../src/project/regions.js";
import { runConfigOf } from "../src/project/run-config.js";
import { settingsOf, withSetting } from "../src/project/settings.js";
import { suggest } from "../src/work/suggest.js";
import { registry } from "./support.js";

const SIZES = { platformer: "24x16", maze: "9x9", tiles: "9x9" };

const blank = (preset, more) =>
  newProject(registry, "mine", {
    preset,
    size: SIZES[preset],
    seed: 1,
    population: 32,
    stop: { generations: 2 },
    ...more,
  });

async function suggestionsFor(project) {
  let last = [];
  for await (last of suggest(registry, project));
  return last;
}

const differing = (one, other) => one.tiles.filter((tile, at) => tile !== other.tiles[at]).length;

test("the ranges of any locks cover each free tile once, and no other", () => {
  const size = { width: 7, height: 5 };
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 35, maxLength: 35, max: 1 }), (locks) => {
      const ranges = freeRegions(locks, size).map((region) => formatRange(region, size));
      const covered = ranges.flatMap((range) => tilesIn(parseRange(range, size), size));
      expect(covered.sort((a, b) => a - b)).toEqual([...locks.keys()].filter((at) => !locks[at]));
    }),
  );
});

test.each(Object.keys(SIZES))("no %s suggestion changes a tile, whatever is painted", async (preset) => {
  const start = blank(preset, { delivery: { playtest: false } });
  const strokes = fc.array(
    fc.tuple(fc.nat(start.locks.length - 1), fc.constantFrom(...paletteOf(registry, start.config))),
    {
      minLength: 1,
      maxLength: 6,
    },
  );
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(strokes, async (painted) => {
      const project = painted.reduce((sofar, [at, tile]) => paint(sofar, [at], tile), start);
      for (const { level } of await suggestionsFor(project)) {
        expect(adopt(project, level).level.tiles).toEqual(level.tiles);
        seen++;
      }
    }),
    { numRuns: 8 },
  );
  expect(seen).toBeGreaterThan(20);
});

test("the children of a pick differ from it, but less than new ideas do", async () => {
  const project = blank("maze", { size: "21x21", stop: { generations: 10 } });
  const [pick] = await suggestionsFor(project);
  const next = { ...project, config: { ...project.config, seed: 2 } };
  const distances = async (parents) =>
    (await suggestionsFor({ ...next, parents })).map(({ level }) => differing(level, pick.level));
  const children = await distances([pick.genome]);
  expect(Math.min(...children)).toBeGreaterThan(0);
  expect(Math.max(...children)).toBeLessThan(Math.min(...(await distances([]))));
});

test("a moved exit holds in every suggestion", async () => {
  const suggestions = await suggestionsFor(moveMark(blank("maze"), "exit", { x: 4, y: 0 }, 0));
  expect(suggestions.map(({ level }) => level.marks.exit)).toEqual(new Array(6).fill([{ x: 4, y: 0 }]));
});

test("an opened maze keeps its ends, though nothing is locked", async () => {
  const text = `#S#######\n${"#.......#\n".repeat(7)}#######E#\n`;
  const { project } = openFile(registry, blank("maze"), { name: "framed.txt", text });
  const [{ level }] = await suggestionsFor(project);
  expect(level.marks).toMatchObject({ entrance: [{ x: 1, y: 0 }], exit: [{ x: 7, y: 8 }] });
});

test("a tile of which there is one is moved, and no suggestion has a second", async () => {
  const START = 2;
  const project = [10, 30].reduce((sofar, at) => moveTile(sofar, START, at, 0), blank("tiles"));
  const suggestions = await suggestionsFor(project);
  expect(suggestions).toHaveLength(6);
  for (const { level } of [project, ...suggestions])
    expect([...level.tiles.keys()].filter((at) => level.tiles[at] === START)).toEqual([30]);
});

test.each(registry.presets.names)("a blank level of %s can be painted on and kept", (preset) => {
  const start = newProject(registry, "mine", { preset });
  const project = paint(start, [start.level.width + 3], paletteOf(registry, start.config)[1]);
  expect(resolveConfig(registry, runConfigOf(registry, project)).redo).toHaveLength(4);
});

test("a search does without the terms of a meter", async () => {
  const project = blank("maze", { meter: "no-such-judge", fitness: { targets: { shiny: { min: 1 } } } });
  expect(await suggestionsFor(project)).toHaveLength(6);
});

test("with every tile locked there is nothing to suggest, and that is said", async () => {
  const project = blank("maze");
  await expect(suggestionsFor(setLocks(project, [...project.locks.keys()], true))).rejects.toThrow(
    "Every tile is locked",
  );
});

test.each(Object.keys(SIZES))(
  "a %s level opens as it was saved, in every format that holds one",
  async (preset) => {
    const start = blank(preset);
    const [{ level, genome }] = await suggestionsFor(start);
    const project = { ...setLocks(adopt(start, level), [0, 1, 12], true), parents: [genome] };
    for (const [id, { save }] of saversOf(registry, project)) {
      const [[name, text]] = Object.entries(save().files);
      if (["png", "svg"].includes(id)) expect(Buffer.from(text).toString("latin1", 0, 5)).toMatch(/PNG|<svg/);
      else if (id !== "format vglc") {
        const opened = openFile(registry, start, { name, text }).project;
        expect(opened.name).toBe("mine");
        expect(opened.level.tiles, id).toEqual(level.tiles);
        if (id === "config") expect(opened.locks).toEqual(project.locks);
        if (id === "project") expect(opened).toEqual(project);
      }
    }
  },
);

test("a project of version 1 opens whole, and a later or a damaged one is refused", () => {
  const text = readFileSync(new URL("fixtures/version-1.evolevel.json", import.meta.url), "utf8");
  const project = parseProject(registry, text);
  const { config: _, ...rest } = JSON.parse(text);
  expect(JSON.parse(formatProject(project))).toMatchObject(rest);
  expect(project.config.fitness.weights.exitPath).toBe(0.5);
  const changed = (more) => () => parseProject(registry, JSON.stringify({ ...JSON.parse(text), ...more }));
  expect(changed({ version: 2 })).toThrow("of version 2, but this studio opens version 1");
  for (const damage of [
    { tiles: "AAAA" },
    { locks: 5 },
    { parents: ["AAAA"] },
    { marks: { exit: [{ x: 99, y: 0 }] } },
  ])
    expect(changed(damage)).toThrow("damaged");
  expect(() => parseProject(registry, text.slice(0, -20))).toThrow("damaged");
});

test("the settings are those that the fitness and the game declare, and one that cannot work is refused", () => {
  const project = blank("platformer");
  const settings = settingsOf(registry, project.config).flatMap((group) => group.settings);
  const named = (label) => settings.find((setting) => setting.label === label);
  expect(named("difficulty")).toMatchObject({ min: 0, max: 1, path: ["fitness", "difficulty"] });
  const lower = withSetting(registry, project, named("jumpHeight"), 2);
  expect(lower.config).toEqual(resolveConfig(registry, { ...project.config, game: { jumpHeight: 2 } }));
  expect(() => withSetting(registry, project, named("jumpHeight"), 99)).toThrow("game.jumpHeight is 99");
});

test("an edit after an undo ends what could be redone", () => {
  const first = blank("maze");
  const [second, third] = [1, 2].map((at) => paint(first, [at], 1));
  const history = new History(first);
  history.push(second);
  history.undo();
  history.redo();
  expect(history.present).toBe(second);
  history.undo();
  history.push(third);
  expect(history.canRedo).toBe(false);
  history.undo();
  expect(history).toMatchObject({ present: first, canUndo: false });
});
