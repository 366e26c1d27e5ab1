import { expect, test } from "vitest";
import { design } from "../../src/design/design-fitness.js";
import { createDesignMeter } from "../../src/design/design-metrics.js";
import { levelOf } from "../support.js";

const USUAL = { difficulty: 0.5, gaps: 1, enemies: 1, coins: 1, pipes: 1, blocks: 1 };
const SIZE = { width: 200, height: 16 };

/** The metrics of a level of open ground without a fault. */
const SOUND = {
  ...Object.fromEntries(design.create(USUAL, SIZE).metrics.map((name) => [name, 0])),
  ...{
    safeStart: 20,
    clearEnds: 6,
    challengeRise: 0.2,
    climax: 0.9,
    challenge: 28,
    gapDensity: 4,
    enemyDensity: 7,
  },
  ...{ pipeDensity: 2, questionDensity: 4, brickDensity: 20, coinDensity: 6, stepDensity: 20 },
  ...{ variety: 35, upperRoute: 25, detourRewards: 3, restDensity: 2, development: 0.5, rhythm: 0.5 },
};

const scoreOf = (changes, preferences = {}, spec = {}) =>
  design.create({ ...USUAL, ...preferences }, { ...SIZE, ...spec }).score({ ...SOUND, ...changes });

test.each(["variety", "upperRoute", "detourRewards", "restDensity", "development", "rhythm"])(
  "more %s is always better, by ever less, and never reaches 100",
  (name) => {
    const [first, second, third] = [1, 2, 3].map((times) => scoreOf({ [name]: times * SOUND[name] }));
    expect(second - first).toBeGreaterThan(third - second);
    expect(third).toBeGreaterThan(second);
    expect(scoreOf({ [name]: 1e6 })).toBeLessThan(100);
  },
);

test.each([
  ["clutter", 1, 2],
  ["unreachableRewards", 1, 3],
  ["widestLeap", 5, 6],
  ["tallestWall", 5, 6],
  ["safeStart", 15, 2],
])("a %s of %i costs %i", (name, value, cost) => {
  expect(scoreOf({}) - scoreOf({ [name]: value })).toBeCloseTo(cost);
});

test("a fault is a smaller part of a long level, but an unfair leap is not", () => {
  const costOf = (changes) => scoreOf({}, {}, { width: 2000 }) - scoreOf(changes, {}, { width: 2000 });
  expect([costOf({ clutter: 10 }), costOf({ widestLeap: 5 })]).toEqual([
    expect.closeTo(2),
    expect.closeTo(6),
  ]);
});

test("each kind is held to its own densities", () => {
  const treetops = {
    ...{ leapDensity: 8, enemyDensity: 3, challenge: 24, ledgeDensity: 60, coinDensity: 10 },
    ...{ pipeDensity: 0, questionDensity: 0, brickDensity: 0 },
  };
  expect(scoreOf({ ...treetops, levelKind: 1 })).toBe(scoreOf({}));
  expect(Math.max(scoreOf(treetops), scoreOf({ levelKind: 1 }))).toBeLessThan(scoreOf({}) - 10);
});

test.each([
  ["gaps", "gapDensity"],
  ["enemies", "enemyDensity"],
  ["coins", "coinDensity"],
  ["pipes", "pipeDensity"],
])("%s asks for that multiple of the usual %s", (key, name) => {
  const bestAt = (wish) =>
    [0, 1, 3].map((times) => scoreOf({ [name]: times * SOUND[name] }, { [key]: wish }));
  expect([0, 1, 3].map((wish) => bestAt(wish).indexOf(Math.max(...bestAt(wish))))).toEqual([0, 1, 2]);
});

test("no cell of a map scores worse for being where it is", () => {
  const axes = ["gapDensity", "enemyDensity"];
  const corner = { gapDensity: 10, enemyDensity: 20, challenge: 70, restDensity: 0, largestPack: 8 };
  expect(scoreOf(corner, {}, { axes })).toBe(scoreOf({}, {}, { axes }));
  expect(scoreOf(corner)).toBeLessThan(scoreOf({}) - 20);
});

test("in a campaign, a level's stage stands for the difficulty", () => {
  const hard = { challenge: 45, gapDensity: 7, enemyDensity: 13 };
  const at = (stage, changes) => scoreOf({ ...changes, stage }, {}, { campaign: 10 });
  expect(at(0.5, {})).toBeCloseTo(scoreOf({}));
  expect([at(1, hard) > at(1, {}), at(0, hard) < at(0, {})]).toEqual([true, true]);
});

test("a playtest is held to the difficulty only while nothing else sets the hazards", () => {
  const asked = (preferences) => design.create({ ...USUAL, ...preferences }, SIZE).difficulty;
  expect([asked({ difficulty: 0.8, coins: 2 }), asked({ gaps: 2 })]).toEqual([0.8, undefined]);
});

/** Scenes side by side, with eight bare columns around each. A scene's last row is its ground. */
function measure(...scenes) {
  const rowOf = (scene, y) => (scene.at(y - 16) ?? "").padEnd(scene.at(-1).length, "-");
  const spaced = [["X".repeat(8)], ...scenes.flatMap((scene) => [scene, ["X".repeat(8)]])];
  const level = levelOf(
    ...Array.from({ length: 16 }, (_, y) => spaced.map((scene) => rowOf(scene, y)).join("")),
  );
  const metrics = {};
  createDesignMeter(level)(level, metrics);
  return { ...metrics, per: 100 / level.width };
}

const PIPE = ["T", "|", "XX"];
const TALL_PIPE = ["T", "|", "|", "XX"];
const GUARDED_PIPES = ["T-------------T", "|-------------|", "|-----EE------|", "XXXXXXXXX---XXXX"];

test("a repeat adds no variety, and a variation does", () => {
  const count = ({ variety, per }) => Math.round(variety / per);
  expect([measure(PIPE), measure(PIPE, PIPE), measure(PIPE, TALL_PIPE)].map(count)).toEqual([2, 2, 4]);
});

test("a motif is developed if it returns and ends up combined, and not the other way round", () => {
  expect(measure(PIPE, TALL_PIPE, GUARDED_PIPES).development).toBeCloseTo(0.5, 1);
  expect(measure(GUARDED_PIPES, TALL_PIPE, PIPE).development).toBe(0);
});

test("an upper route must last, and a reward counts as a detour only above it", () => {
  const shelf = (length) => ["-oo", "", "B".repeat(length), "", "-oo", "", "X".repeat(length)];
  const [short, long] = [8, 14].map((length) => measure(shelf(length)));
  expect([short.upperRoute, long.upperRoute / long.per, long.detourRewards / long.per]).toEqual([
    0,
    expect.closeTo(14),
    expect.closeTo(2),
  ]);
});

test("challenge that rises has more rhythm than challenge that falls", () => {
  const packs = [1, 1, 2, 2, 3, 3].map((count) => [`----${"E".repeat(count)}`, "X".repeat(12)]);
  expect(measure(...packs).rhythm).toBeGreaterThan(measure(...packs.toReversed()).rhythm + 0.5);
});
